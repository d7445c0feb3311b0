/** Prunes entries that are past their retention. */
@NullMarked
package dev.gatebook.persistence.audit.retention;

import org.jspecify.annotations.NullMarked;
