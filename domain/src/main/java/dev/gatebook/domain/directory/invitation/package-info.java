/** Invitations to become a user, or to take on roles. */
@NullMarked
package dev.gatebook.domain.directory.invitation;

import org.jspecify.annotations.NullMarked;
