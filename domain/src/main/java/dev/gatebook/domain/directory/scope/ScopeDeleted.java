package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("admin.scope_deleted")
public record ScopeDeleted(@StoredAs("name") Scope name) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SCOPE, name);
    }

    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
