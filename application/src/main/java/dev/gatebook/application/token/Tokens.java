package dev.gatebook.application.token;

import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.token.TokenFacts;
import org.jspecify.annotations.Nullable;

/** A successful answer of the token endpoint. */
public record Tokens(
        Secret accessToken,
        TokenFacts facts,
        int expiresIn,
        @Nullable Secret refreshToken,
        @Nullable Secret idToken) {}
