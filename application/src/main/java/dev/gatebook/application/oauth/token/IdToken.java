package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The claims of an ID token (OpenID Connect Core, section 2). */
public record IdToken(
        String issuer,
        AccessToken.Holder holder,
        ApplicationId clientId,
        @Nullable String nonce,
        Map<String, Object> userClaims,
        Instant issuedAt,
        Instant expiresAt) {
    /** What counts of an ID token that comes back. */
    public record Returned(
            String issuer,
            ApplicationId clientId,
            UserId userId,
            SessionId sessionId,
            FamilyId familyId,
            Instant expiresAt) {}
}
