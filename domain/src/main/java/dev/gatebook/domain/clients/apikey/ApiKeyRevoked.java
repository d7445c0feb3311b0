package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("api_key.revoked")
public record ApiKeyRevoked(
        @StoredAs("key_id") ApiKeyId keyId,
        @StoredAs("name") String name) implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
