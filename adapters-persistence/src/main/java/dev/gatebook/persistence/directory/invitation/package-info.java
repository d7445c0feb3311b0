/** Open invitations. */
@NullMarked
package dev.gatebook.persistence.directory.invitation;

import org.jspecify.annotations.NullMarked;
