/** Invites people, and takes them in when they accept. */
@NullMarked
package dev.gatebook.application.directory.invitation;

import org.jspecify.annotations.NullMarked;
