package dev.gatebook.application.token;

import dev.gatebook.domain.token.Grant;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The claims of an ID token (OpenID Connect Core, section 2). */
public record IdToken(
        String issuer,
        Grant grant,
        @Nullable String nonce,
        Map<String, Object> userClaims,
        Instant issuedAt,
        Instant expiresAt) {}
