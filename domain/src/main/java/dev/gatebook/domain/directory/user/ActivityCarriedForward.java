package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a user's record still shows of sign-ins and grants that have been pruned. */
@Stored("user.activity_carried_forward")
public record ActivityCarriedForward(
        @StoredAs("user_id") UserId userId,
        @StoredAs("last_signed_in_at") @Nullable Instant lastSignedInAt,
        @StoredAs("application_id") @Nullable ApplicationId applicationId)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("last_signed_in_at", lastSignedInAt).and("client_id", applicationId);
    }
}
