/** Prunes entries that are past their retention. */
@NullMarked
package dev.gatebook.application.audit.retention;

import org.jspecify.annotations.NullMarked;
