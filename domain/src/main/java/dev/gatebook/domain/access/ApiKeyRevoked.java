package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApiKeyId;

@Stored("api_key.revoked")
public record ApiKeyRevoked(ApiKeyId keyId, String name) implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
