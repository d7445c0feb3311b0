/** Issued tokens, and the refresh families that tie a user's tokens together. */
@NullMarked
package dev.gatebook.domain.oauth.token;

import org.jspecify.annotations.NullMarked;
