package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("api_key.created")
public record ApiKeyCreated(
        @StoredAs("key_id") ApiKeyId keyId,
        @StoredAs("terms") ApiKeyTerms terms,
        @StoredAs("fingerprint") Fingerprint fingerprint,
        @StoredAs("prefix") String prefix,
        @StoredAs("last_four") String lastFour)
        implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return terms.describe().and("prefix", prefix);
    }
}
