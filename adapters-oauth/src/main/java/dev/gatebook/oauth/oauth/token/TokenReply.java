package dev.gatebook.oauth.oauth.token;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.oauth.token.TokenKind;
import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;

/** RFC 6749, section 5.1, and RFC 8693, section 2.2.1. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record TokenReply(
        Secret accessToken,
        String tokenType,
        long expiresIn,
        String scope,
        @Nullable Secret refreshToken,
        @Nullable Secret idToken,
        @Nullable TokenKind issuedTokenType) {
    static TokenReply of(Tokens tokens, TokenRequest request) {
        return new TokenReply(
                tokens.accessToken(),
                tokens.claims().tokenType(),
                tokens.expiresIn(),
                Scope.join(tokens.claims().scopes()),
                tokens.refresh() == null ? null : tokens.refresh().token(),
                tokens.idToken(),
                request.issuedTokenType());
    }
}
