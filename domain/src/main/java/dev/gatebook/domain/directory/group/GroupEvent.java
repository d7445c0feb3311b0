package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;

/** An event whose target is a group. */
interface GroupEvent extends DomainEvent {
    GroupId groupId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.GROUP, groupId());
    }
}
