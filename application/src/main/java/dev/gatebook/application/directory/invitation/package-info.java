/** Invites users, and keeps the open invitations of staff and of organizations' members. */
@NullMarked
package dev.gatebook.application.directory.invitation;

import org.jspecify.annotations.NullMarked;
