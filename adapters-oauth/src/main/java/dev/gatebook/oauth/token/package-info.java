/** The token and userinfo endpoints. */
@NullMarked
package dev.gatebook.oauth.token;

import org.jspecify.annotations.NullMarked;
