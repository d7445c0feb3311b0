package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** Also ends every tuple on the resource, and every tuple that names it as a subject. */
@Stored("resource.deleted")
public record ResourceDeleted(@StoredAs("resource") ResourceRef resource) implements ResourceEvent {
    @Override
    public EntryData data() {
        return resource.describe();
    }
}
