package dev.gatebook.domain.directory.staff;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;

/** In a tenant's ledger, about a user of the tenant system. */
public interface StaffEvent extends DomainEvent {
    UserId userId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.STAFF, userId());
    }
}
