/** Gatebook as the client of outside providers, and the routes that they send browsers back to. */
@NullMarked
package dev.gatebook.oauth.authentication.federation;

import org.jspecify.annotations.NullMarked;
