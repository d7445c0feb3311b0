package dev.gatebook.application.token;

import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TokenId;
import dev.gatebook.domain.shared.UserId;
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
