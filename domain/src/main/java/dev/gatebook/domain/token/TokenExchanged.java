package dev.gatebook.domain.token;

import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;

@Stored("oauth.token_exchange_completed")
public record TokenExchanged(Lineage lineage, TokenFacts accessToken) implements DomainEvent {
    @Override
    public Subject target() {
        return lineage.target();
    }

    @Override
    public EntryData data() {
        return lineage.describe(accessToken.describe(GrantType.TOKEN_EXCHANGE, lineage.applicationId()));
    }
}
