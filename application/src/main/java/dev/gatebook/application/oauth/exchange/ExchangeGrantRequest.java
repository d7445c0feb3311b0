package dev.gatebook.application.oauth.exchange;

import dev.gatebook.application.oauth.token.TokenKind;
import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RFC 8693, section 2.1. The targets are the audiences and the resources together. */
public record ExchangeGrantRequest(
        Offered subject, @Nullable Offered actor, List<Scope> scopes, List<String> targets, TokenKind wanted)
        implements TokenRequest {
    public record Offered(Secret text, TokenKind kind) {}

    @Override
    public TokenKind issuedTokenType() {
        return wanted;
    }
}
