package dev.gatebook.application.oauth.clientcredentials;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.GrantHandler;
import dev.gatebook.application.oauth.token.PreTokenFlow;
import dev.gatebook.application.oauth.token.TokenFactory;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.TokenIssued;
import reactor.core.publisher.Mono;

/** RFC 6749, section 4.4. */
@ApplicationService
final class ClientCredentialsGrant implements GrantHandler<ClientCredentialsGrantRequest> {
    private final Ledger ledger;
    private final TokenFactory factory;
    private final PreTokenFlow preToken;

    ClientCredentialsGrant(Ledger ledger, TokenFactory factory, PreTokenFlow preToken) {
        this.ledger = ledger;
        this.factory = factory;
        this.preToken = preToken;
    }

    @Override
    public GrantType type() {
        return GrantType.CLIENT_CREDENTIALS;
    }

    @Override
    public Class<ClientCredentialsGrantRequest> requestType() {
        return ClientCredentialsGrantRequest.class;
    }

    @Override
    public Mono<Tokens> handle(TokenRequestContext tokenContext, ClientCredentialsGrantRequest request) {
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
