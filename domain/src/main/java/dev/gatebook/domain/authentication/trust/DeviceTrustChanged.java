package dev.gatebook.domain.authentication.trust;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A device is trusted, or no longer.
 *
 * @param trustedUntil null when the trust is taken back
 * @param trust empty when it is taken back, and in revision 1, whose trusts were not kept in the ledger
 * @param displaces the trusts that made room for it
 */
@Stored(value = "user.device_trust_changed", revision = 2)
public record DeviceTrustChanged(
        @StoredAs("user_id") UserId userId,
        @StoredAs("trust_id") String trustId,
        @StoredAs("trusted_until") @Nullable Instant trustedUntil,
        @StoredAs("trust") Personal<DeviceTrust> trust,
        @StoredAs("displaces") List<String> displaces)
        implements DomainEvent {
    /** The ids of the trusts that it ends. */
    public List<String> ended() {
        return trustedUntil == null ? List.of(trustId) : displaces;
    }

    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("id", trustId).and("trusted", trustedUntil != null).and("trusted_until", trustedUntil);
    }
}
