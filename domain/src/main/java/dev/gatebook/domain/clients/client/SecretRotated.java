package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;

@Stored("application.secret_rotated")
public record SecretRotated(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("secret") Fingerprint secret,
        @StoredAs("previous_expires_at") Instant previousExpiresAt)
        implements ApplicationEvent {
    @Override
    public EntryData data() {
        return EntryData.of("previous_expires_at", previousExpiresAt);
    }
}
