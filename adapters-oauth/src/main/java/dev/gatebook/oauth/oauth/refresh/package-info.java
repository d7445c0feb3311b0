/** The refresh token grant (RFC 6749, section 6). */
@NullMarked
package dev.gatebook.oauth.oauth.refresh;

import org.jspecify.annotations.NullMarked;
