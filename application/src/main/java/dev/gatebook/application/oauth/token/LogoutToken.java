package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Instant;

/** OpenID Connect Back-Channel Logout, section 2.4. */
public record LogoutToken(
        String issuer,
        ApplicationId clientId,
        UserId userId,
        SessionId sessionId,
        TokenId jti,
        Instant issuedAt,
        Instant expiresAt) {}
