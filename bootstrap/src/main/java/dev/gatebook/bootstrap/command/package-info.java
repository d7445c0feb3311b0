/** Commands that work on a running server through its API. */
@NullMarked
package dev.gatebook.bootstrap.command;

import org.jspecify.annotations.NullMarked;
