package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("resource_type.deleted")
public record TypeDeleted(@StoredAs("name") String name) implements TypeEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
