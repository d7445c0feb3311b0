package dev.gatebook.domain.role;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.RoleId;

@Stored("admin.role_created")
public record RoleCreated(RoleId roleId, RoleDefinition definition) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.ROLE, roleId);
    }

    @Override
    public EntryData data() {
        return definition.describe();
    }
}
