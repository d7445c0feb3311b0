package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;

/** A change of the tenant's model. */
public interface TypeEvent extends DomainEvent {
    String name();

    @Override
    default Subject target() {
        return new Subject(Subject.Type.RESOURCE_TYPE, name());
    }
}
