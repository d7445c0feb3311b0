package dev.gatebook.domain.role;

import dev.gatebook.domain.ledger.Change;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.RoleId;

@Stored("admin.role_updated")
public record RoleUpdated(RoleId roleId, RoleDefinition before, RoleDefinition after) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.ROLE, roleId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("name", after.name()).and("diff", Change.between(before.describe(), after.describe()));
    }
}
