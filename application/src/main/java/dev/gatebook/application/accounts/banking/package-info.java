/** A bank's sign-ins, the elevation of a bound session, and trusted devices. */
@NullMarked
package dev.gatebook.application.accounts.banking;

import org.jspecify.annotations.NullMarked;
