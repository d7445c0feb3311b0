/** Accepts invitations of every kind. */
@NullMarked
package dev.gatebook.application.accounts.invitation;

import org.jspecify.annotations.NullMarked;
