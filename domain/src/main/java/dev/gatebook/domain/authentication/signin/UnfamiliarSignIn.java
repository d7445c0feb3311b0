package dev.gatebook.domain.authentication.signin;

import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;

/** A sign-in that its user is told about. */
@Stored("security.unfamiliar_sign_in")
public record UnfamiliarSignIn(UserId userId, SessionId sessionId, boolean newDevice, boolean newCountry)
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
