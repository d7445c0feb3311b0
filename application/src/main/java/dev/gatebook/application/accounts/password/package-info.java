/** Changing and recovering passwords. */
@NullMarked
package dev.gatebook.application.accounts.password;

import org.jspecify.annotations.NullMarked;
