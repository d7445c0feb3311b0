package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApiKeyId;
import dev.gatebook.domain.shared.Fingerprint;

@Stored("api_key.created")
public record ApiKeyCreated(ApiKeyId keyId, ApiKeyTerms terms, Fingerprint fingerprint, String prefix, String lastFour)
        implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return terms.describe().and("prefix", prefix);
    }
}
