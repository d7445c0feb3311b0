package dev.gatebook.application.token;

import dev.gatebook.domain.shared.Secret;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A successful answer of the token endpoint. */
public record Tokens(
        Secret accessToken,
        AccessToken claims,
        @Nullable Secret refreshToken,
        @Nullable Secret idToken) {
    public long expiresIn() {
        return Duration.between(claims.issuedAt(), claims.facts().expiresAt()).toSeconds();
    }
}
