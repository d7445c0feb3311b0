package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;

/** A change of one resource. Relations register resources too, so a resource has no stream of its own. */
public interface ResourceEvent extends DomainEvent {
    ResourceRef resource();

    @Override
    default Subject target() {
        return resource().asTarget();
    }
}
