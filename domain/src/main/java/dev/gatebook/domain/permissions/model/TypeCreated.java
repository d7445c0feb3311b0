package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("resource_type.created")
public record TypeCreated(@StoredAs("definition") TypeDefinition definition) implements TypeEvent {
    @Override
    public String name() {
        return definition.name();
    }

    @Override
    public EntryData data() {
        return definition.describe();
    }
}
