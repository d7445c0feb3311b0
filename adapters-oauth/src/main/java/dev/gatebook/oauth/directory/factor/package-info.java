/** TOTP and WebAuthn, on their libraries. */
@NullMarked
package dev.gatebook.oauth.directory.factor;

import org.jspecify.annotations.NullMarked;
