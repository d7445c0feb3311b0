package dev.gatebook.application.token;

import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.token.TokenIssued;
import java.util.List;
import reactor.core.publisher.Mono;

/** RFC 6749, section 4.4. */
public final class ClientCredentialsGrant {
    private final Ledger ledger;
    private final TokenFactory factory;

    public ClientCredentialsGrant(Ledger ledger, TokenFactory factory) {
        this.ledger = ledger;
        this.factory = factory;
    }

    Mono<Tokens> issue(Issuance issuance, TokenRequest.ForItself request) {
        List<Scope> scopes = issuance.config().scopesForItself(request.scopes());
        return ledger.write(issuance.origin(), write -> {
            AccessToken access = factory.forItself(issuance, scopes);
            issuance.guard(write);
            write.record(new TokenIssued(
                    GrantType.CLIENT_CREDENTIALS, issuance.client().id(), null, null, access.facts()));
            return factory.sign(issuance, access);
        });
    }
}
