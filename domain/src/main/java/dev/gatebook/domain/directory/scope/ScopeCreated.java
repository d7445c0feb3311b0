package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("admin.scope_created")
public record ScopeCreated(@StoredAs("definition") ScopeDefinition definition) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SCOPE, definition.name());
    }

    @Override
    public EntryData data() {
        return definition.describe();
    }
}
