package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.ledger.Subject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Stored("user.device_trust_changed")
public record DeviceTrustChanged(
        @StoredAs("user_id") UserId userId,
        @StoredAs("trust_id") String trustId,
        @StoredAs("trusted_until") @Nullable Instant trustedUntil)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("id", trustId).and("trusted", trustedUntil != null).and("trusted_until", trustedUntil);
    }
}
