/** The authorization endpoint and the sign-in page behind it. */
@NullMarked
package dev.gatebook.oauth.oauth.authorization;

import org.jspecify.annotations.NullMarked;
