package dev.gatebook.domain.oauth.exchange;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.ExchangeLineage;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored(value = "oauth.token_exchange_completed", pruned = PruningStage.SINGLE)
public record TokenExchanged(
        @StoredAs("lineage") ExchangeLineage lineage,
        @StoredAs("access_token") TokenFacts accessToken) implements DomainEvent {
    @Override
    public Subject target() {
        return lineage.target();
    }

    @Override
    public EntryData data() {
        return lineage.describe(accessToken.describe(GrantType.TOKEN_EXCHANGE, lineage.applicationId()));
    }
}
