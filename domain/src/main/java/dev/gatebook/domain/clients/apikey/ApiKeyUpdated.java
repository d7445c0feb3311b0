package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("api_key.updated")
public record ApiKeyUpdated(
        @StoredAs("key_id") ApiKeyId keyId,
        @StoredAs("before") ApiKeyTerms before,
        @StoredAs("after") ApiKeyTerms after)
        implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return EntryData.of("diff", Change.between(before.describe(), after.describe()));
    }
}
