package dev.gatebook.domain.group;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.GroupId;

/** An event whose target is a group. */
public interface GroupEvent extends DomainEvent {
    GroupId groupId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.GROUP, groupId());
    }
}
