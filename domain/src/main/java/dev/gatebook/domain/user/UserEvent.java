package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.UserId;

/** An event whose target is a user. */
public interface UserEvent extends DomainEvent {
    UserId userId();

    @Override
    default Subject target() {
        return Subject.user(userId());
    }

    @Override
    default EntryData data() {
        return EntryData.empty();
    }
}
