package dev.gatebook.domain.role;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.RoleId;

/** Also ends every assignment of the role. */
@Stored("admin.role_deleted")
public record RoleDeleted(RoleId roleId, RoleDefinition definition) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.ROLE, roleId);
    }

    @Override
    public EntryData data() {
        return definition.describe();
    }
}
