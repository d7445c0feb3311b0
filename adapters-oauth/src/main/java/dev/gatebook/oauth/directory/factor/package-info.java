/** TOTP, WebAuthn and the guest cipher, on their libraries. */
@NullMarked
package dev.gatebook.oauth.directory.factor;

import org.jspecify.annotations.NullMarked;
