package dev.gatebook.domain.scope;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;

@Stored("admin.scope_deleted")
public record ScopeDeleted(Scope name) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SCOPE, name);
    }

    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
