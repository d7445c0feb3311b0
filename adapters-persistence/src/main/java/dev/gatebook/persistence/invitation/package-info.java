/** Open invitations. */
@NullMarked
package dev.gatebook.persistence.invitation;

import org.jspecify.annotations.NullMarked;
