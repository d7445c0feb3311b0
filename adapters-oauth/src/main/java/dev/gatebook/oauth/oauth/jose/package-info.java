/** Tokens as signed JWTs. */
@NullMarked
package dev.gatebook.oauth.oauth.jose;

import org.jspecify.annotations.NullMarked;
