package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.Change;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApiKeyId;

@Stored("api_key.updated")
public record ApiKeyUpdated(ApiKeyId keyId, ApiKeyTerms before, ApiKeyTerms after) implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return EntryData.of("diff", Change.between(before.describe(), after.describe()));
    }
}
