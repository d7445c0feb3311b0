package dev.gatebook.rest.inbound.accounts.embedded;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;

record EmbeddedSession(
        SessionId id,
        Secret accessToken,
        Secret refreshToken,
        Instant accessTokenExpiresAt,
        Instant refreshTokenExpiresAt) {
    static EmbeddedSession of(Tokens tokens) {
        Tokens.Refresh refresh = requireNonNull(tokens.refresh());
        return new EmbeddedSession(
                requireNonNull(tokens.claims().sessionId()),
                tokens.accessToken(),
                refresh.token(),
                tokens.claims().expiresAt(),
                refresh.expiresAt());
    }
}
