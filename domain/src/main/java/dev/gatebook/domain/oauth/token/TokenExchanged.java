package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;

@Stored("oauth.token_exchange_completed")
public record TokenExchanged(ExchangeLineage lineage, TokenFacts accessToken) implements DomainEvent {
    @Override
    public Subject target() {
        return lineage.target();
    }

    @Override
    public EntryData data() {
        return lineage.describe(accessToken.describe(GrantType.TOKEN_EXCHANGE, lineage.applicationId()));
    }
}
