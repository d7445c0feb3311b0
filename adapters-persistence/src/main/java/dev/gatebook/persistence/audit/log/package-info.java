/** Reading and verifying a chain. */
@NullMarked
package dev.gatebook.persistence.audit.log;

import org.jspecify.annotations.NullMarked;
