package dev.gatebook.application.token;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed request to the token endpoint. */
public sealed interface TokenRequest {
    GrantType grantType();

    /** The verifier arrives already hashed to its S256 challenge. */
    record Code(
            Secret code,
            @Nullable String redirectUri,
            @Nullable String verifierChallenge) implements TokenRequest {
        @Override
        public GrantType grantType() {
            return GrantType.AUTHORIZATION_CODE;
        }
    }

    record Refresh(Secret refreshToken, List<Scope> scopes) implements TokenRequest {
        @Override
        public GrantType grantType() {
            return GrantType.REFRESH_TOKEN;
        }
    }

    record ForItself(List<Scope> scopes) implements TokenRequest {
        @Override
        public GrantType grantType() {
            return GrantType.CLIENT_CREDENTIALS;
        }
    }
}
