package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApiKeyId;
import java.time.Instant;

@Stored("api_key.rotated")
public record ApiKeyRotated(ApiKeyId keyId, ApiKeyId successor, Instant revokesAt) implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return EntryData.of("new_key_id", successor).and("revokes_at", revokesAt);
    }
}
