/** Invitations to become a user, or to take on roles. */
@NullMarked
package dev.gatebook.domain.invitation;

import org.jspecify.annotations.NullMarked;
