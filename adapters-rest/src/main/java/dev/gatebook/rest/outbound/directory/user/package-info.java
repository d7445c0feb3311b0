/** Reads phone numbers, and asks whether a password has been breached. */
@NullMarked
package dev.gatebook.rest.outbound.directory.user;

import org.jspecify.annotations.NullMarked;
