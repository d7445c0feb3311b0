package dev.gatebook.oauth.token;

import dev.gatebook.application.token.Tokens;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/** RFC 6749, section 5.1. */
record TokenReply(
        Secret accessToken,
        String tokenType,
        int expiresIn,
        String scope,
        @Nullable Secret refreshToken,
        @Nullable Secret idToken) {
    static TokenReply of(Tokens tokens) {
        return new TokenReply(
                tokens.accessToken(),
                "Bearer",
                tokens.expiresIn(),
                Scope.join(tokens.facts().scopes()),
                tokens.refreshToken(),
                tokens.idToken());
    }
}
