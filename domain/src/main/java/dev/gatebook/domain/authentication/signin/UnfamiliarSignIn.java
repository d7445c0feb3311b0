package dev.gatebook.domain.authentication.signin;

import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

/** A sign-in that its user is told about. */
@Stored(value = "security.unfamiliar_sign_in", pruned = PruningStage.SINGLE)
public record UnfamiliarSignIn(
        @StoredAs("user_id") UserId userId,
        @StoredAs("session_id") SessionId sessionId,
        @StoredAs("new_device") boolean newDevice,
        @StoredAs("new_country") boolean newCountry)
        implements DomainEvent {

    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("session_id", sessionId)
                .and("new_device", newDevice)
                .and("new_country", newCountry);
    }
}
