/** Answers from the past. */
@NullMarked
package dev.gatebook.application.audit.history;

import org.jspecify.annotations.NullMarked;
