package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a grant, or a sign-in on a JSON surface, gives. */
public record Tokens(
        Secret accessToken,
        Claims claims,
        @Nullable Refresh refresh,
        @Nullable Secret idToken) {
    /** What a reply may repeat of the access token. */
    public interface Claims {
        TenantId tenantId();

        /** Null unless the token speaks for a user. */
        @Nullable
        SessionId sessionId();

        /** The scheme that the token is sent with. */
        String tokenType();

        List<Scope> scopes();

        Instant issuedAt();

        Instant expiresAt();

        /** The claims that the surface and the tenant's actions add. */
        Map<String, Object> more();
    }

    public record Refresh(Secret token, Instant expiresAt) {}

    public long expiresIn() {
        return Duration.between(claims.issuedAt(), claims.expiresAt()).toSeconds();
    }
}
