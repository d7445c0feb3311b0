/** What every grant shares: the token endpoint, and how tokens are made, checked and revoked. */
@NullMarked
package dev.gatebook.application.oauth.token;

import org.jspecify.annotations.NullMarked;
