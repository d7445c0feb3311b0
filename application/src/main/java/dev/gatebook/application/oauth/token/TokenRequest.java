package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed request to the token endpoint. Resources are those of RFC 8707. */
public sealed interface TokenRequest {
    GrantType grantType();

    /** The verifier arrives already hashed to its S256 challenge. */
    record Code(
            Secret code,
            @Nullable String redirectUri,
            @Nullable String verifierChallenge,
            List<String> resources) implements TokenRequest {
        @Override
        public GrantType grantType() {
            return GrantType.AUTHORIZATION_CODE;
        }
    }

    record Refresh(Secret refreshToken, List<Scope> scopes, List<String> resources) implements TokenRequest {
        @Override
        public GrantType grantType() {
            return GrantType.REFRESH_TOKEN;
        }
    }

    record ForItself(List<Scope> scopes, List<String> resources) implements TokenRequest {
        @Override
        public GrantType grantType() {
            return GrantType.CLIENT_CREDENTIALS;
        }
    }

    record Device(Secret deviceCode, List<String> resources) implements TokenRequest {
        @Override
        public GrantType grantType() {
            return GrantType.DEVICE_CODE;
        }
    }

    /** The targets are the audiences and the resources together. */
    record Exchange(
            Offered subject, @Nullable Offered actor, List<Scope> scopes, List<String> targets, TokenKind wanted)
            implements TokenRequest {
        public record Offered(Secret text, TokenKind kind) {}

        @Override
        public GrantType grantType() {
            return GrantType.TOKEN_EXCHANGE;
        }
    }
}
