package dev.gatebook.application.oauth.token;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.TokenIssued;
import reactor.core.publisher.Mono;

/** RFC 6749, section 4.4. */
public final class ClientCredentialsGrant {
    private final Ledger ledger;
    private final TokenFactory factory;
    private final PreTokenFlow preToken;

    public ClientCredentialsGrant(Ledger ledger, TokenFactory factory, PreTokenFlow preToken) {
        this.ledger = ledger;
        this.factory = factory;
        this.preToken = preToken;
    }

    Mono<Tokens> issue(TokenRequestContext issuance, TokenRequest.ForItself request) {
        AccessToken plain = factory.forItself(issuance, request.scopes(), request.resources());
        return ledger.write(issuance.origin(), write -> {
            AccessToken access = preToken.shape(write, issuance, GrantType.CLIENT_CREDENTIALS, plain, null)
                    .settle(write);
            issuance.guard(write);
            write.record(new TokenIssued(
                    GrantType.CLIENT_CREDENTIALS, issuance.client().id(), null, null, access.facts()));
            return factory.sign(issuance, access);
        });
    }
}
