package dev.gatebook.domain.scope;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;

@Stored("admin.scope_created")
public record ScopeCreated(ScopeDefinition definition) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SCOPE, definition.name());
    }

    @Override
    public EntryData data() {
        return definition.describe();
    }
}
