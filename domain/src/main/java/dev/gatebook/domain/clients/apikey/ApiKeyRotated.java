package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;

@Stored("api_key.rotated")
public record ApiKeyRotated(
        @StoredAs("key_id") ApiKeyId keyId,
        @StoredAs("successor") ApiKeyId successor,
        @StoredAs("revokes_at") Instant revokesAt)
        implements ApiKeyEvent {
    @Override
    public EntryData data() {
        return EntryData.of("new_key_id", successor).and("revokes_at", revokesAt);
    }
}
