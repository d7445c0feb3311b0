/** A bank's sign-ins, and the elevation of a bound session. */
@NullMarked
package dev.gatebook.application.accounts.banking;

import org.jspecify.annotations.NullMarked;
