package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.TokenIssued;
import reactor.core.publisher.Mono;

/** RFC 6749, section 4.4. */
@ApplicationService
public final class ClientCredentialsGrant {
    private final Ledger ledger;
    private final TokenFactory factory;
    private final PreTokenFlow preToken;

    public ClientCredentialsGrant(Ledger ledger, TokenFactory factory, PreTokenFlow preToken) {
        this.ledger = ledger;
        this.factory = factory;
        this.preToken = preToken;
    }

    Mono<Tokens> issue(TokenRequestContext tokenContext, TokenRequest.ForItself request) {
        AccessToken plain = factory.forItself(tokenContext, request.scopes(), request.resources());
        return ledger.write(tokenContext.origin(), transaction -> {
            AccessToken access = preToken.shape(transaction, tokenContext, GrantType.CLIENT_CREDENTIALS, plain, null)
                    .settle(transaction);
            tokenContext.requireLive(transaction);
            transaction.record(new TokenIssued(
                    GrantType.CLIENT_CREDENTIALS, tokenContext.client().id(), null, null, access.facts()));
            return factory.sign(tokenContext, access);
        });
    }
}
