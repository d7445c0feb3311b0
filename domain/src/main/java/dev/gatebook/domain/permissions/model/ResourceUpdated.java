package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Map;

@Stored("resource.updated")
public record ResourceUpdated(
        @StoredAs("resource") ResourceRef resource,
        @StoredAs("before") Map<String, Object> before,
        @StoredAs("after") Map<String, Object> after)
        implements ResourceEvent {
    @Override
    public EntryData data() {
        return resource.describe().and("diff", Map.of("attributes", new Change(before, after)));
    }
}
