package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.shared.value.Secret;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A successful answer of the token endpoint. */
public record Tokens(
        Secret accessToken,
        AccessToken claims,
        @Nullable Refresh refresh,
        @Nullable Secret idToken) {
    public record Refresh(Secret token, Instant expiresAt) {}

    public long expiresIn() {
        return Duration.between(claims.issuedAt(), claims.facts().expiresAt()).toSeconds();
    }
}
