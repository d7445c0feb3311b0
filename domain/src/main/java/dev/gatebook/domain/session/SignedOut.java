package dev.gatebook.domain.session;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.UserId;

@Stored("user.signed_out")
public record SignedOut(SessionId sessionId, UserId userId) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("session_id", sessionId);
    }
}
