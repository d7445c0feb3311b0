package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("admin.scope_updated")
public record ScopeUpdated(
        @StoredAs("before") ScopeDefinition before,
        @StoredAs("after") ScopeDefinition after) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SCOPE, after.name());
    }

    @Override
    public EntryData data() {
        return EntryData.of("diff", Change.between(before.describe(), after.describe()));
    }
}
