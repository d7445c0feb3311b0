/** The authorization code grant at the token endpoint (RFC 6749, section 4.1.3). */
@NullMarked
package dev.gatebook.application.oauth.codegrant;

import org.jspecify.annotations.NullMarked;
