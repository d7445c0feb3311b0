package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Map;

@Stored("resource.created")
public record ResourceCreated(
        @StoredAs("resource") ResourceRef resource,
        @StoredAs("attributes") Map<String, Object> attributes) implements ResourceEvent {
    @Override
    public EntryData data() {
        return resource.describe().and("attributes", attributes);
    }
}
