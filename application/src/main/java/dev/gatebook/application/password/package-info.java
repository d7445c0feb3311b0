/** Changing and recovering passwords. */
@NullMarked
package dev.gatebook.application.password;

import org.jspecify.annotations.NullMarked;
