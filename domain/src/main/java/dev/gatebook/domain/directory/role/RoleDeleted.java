package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** Also ends every assignment of the role. */
@Stored("admin.role_deleted")
public record RoleDeleted(
        @StoredAs("role_id") RoleId roleId,
        @StoredAs("definition") RoleDefinition definition) implements DomainEvent, ChangesScopes {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.ROLE, roleId);
    }

    @Override
    public EntryData data() {
        return definition.describe();
    }

    @Override
    public List<Scope> scopesAfter() {
        return List.of();
    }
}
