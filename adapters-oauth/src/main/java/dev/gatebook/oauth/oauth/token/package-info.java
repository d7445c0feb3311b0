/** The token and userinfo endpoints. */
@NullMarked
package dev.gatebook.oauth.oauth.token;

import org.jspecify.annotations.NullMarked;
