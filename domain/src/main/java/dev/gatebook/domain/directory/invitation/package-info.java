/** Invitations to become a user, or a member of the staff or of an organization. */
@NullMarked
package dev.gatebook.domain.directory.invitation;

import org.jspecify.annotations.NullMarked;
