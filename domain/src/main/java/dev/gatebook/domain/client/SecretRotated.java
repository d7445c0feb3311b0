package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import java.time.Instant;

@Stored("application.secret_rotated")
public record SecretRotated(ApplicationId applicationId, Fingerprint secret, Instant previousExpiresAt)
        implements ApplicationEvent {
    @Override
    public EntryData data() {
        return EntryData.of("previous_expires_at", previousExpiresAt);
    }
}
