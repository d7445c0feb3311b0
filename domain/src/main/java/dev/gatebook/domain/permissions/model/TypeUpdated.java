package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored(value = "resource_type.updated", restatesStream = true)
public record TypeUpdated(
        @StoredAs("before") TypeDefinition before,
        @StoredAs("after") TypeDefinition after) implements TypeEvent {
    @Override
    public String name() {
        return after.name();
    }

    @Override
    public EntryData data() {
        return EntryData.of("name", name()).and("diff", Change.between(before.describe(), after.describe()));
    }
}
