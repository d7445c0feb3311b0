package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Subject;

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
