/** Invitations to make an account. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.invitation;

import org.jspecify.annotations.NullMarked;
