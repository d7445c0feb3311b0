/** Issued tokens, and the refresh families that tie a user's tokens together. */
@NullMarked
package dev.gatebook.domain.token;

import org.jspecify.annotations.NullMarked;
