package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Subject;

/** A change of one tuple. Its entry is about the tuple's resource. */
public interface RelationEvent extends DomainEvent {
    Tuple tuple();

    @Override
    default Subject target() {
        return tuple().resource().asTarget();
    }

    @Override
    default EntryData data() {
        return tuple().describe();
    }
}
