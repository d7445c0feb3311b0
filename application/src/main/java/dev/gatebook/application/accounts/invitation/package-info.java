/** Invitations to make an account. */
@NullMarked
package dev.gatebook.application.accounts.invitation;

import org.jspecify.annotations.NullMarked;
