/** Reads a chain as audit entries. */
@NullMarked
package dev.gatebook.persistence.audit.log;

import org.jspecify.annotations.NullMarked;
