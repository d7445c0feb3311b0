package dev.gatebook.domain.organization;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.UserId;

@Stored("org.created")
public record OrganizationCreated(OrganizationId organizationId, String name, UserId ownerId) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.ORGANIZATION, organizationId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("name", name).and("owner_id", ownerId);
    }
}
