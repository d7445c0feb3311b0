package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;

@Stored("api_key.created")
public record ApiKeyCreated(ApiKeyId keyId, ApiKeyTerms terms, Fingerprint fingerprint, String prefix, String lastFour)
        implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return terms.describe().and("prefix", prefix);
    }
}
