package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.StoredAs;

@Stored("group.updated")
public record GroupUpdated(
        @StoredAs("group_id") GroupId groupId,
        @StoredAs("before") GroupDefinition before,
        @StoredAs("after") GroupDefinition after)
        implements GroupEvent {
    @Override
    public EntryData data() {
        return EntryData.of("slug", after.slug()).and("diff", Change.between(before.describe(), after.describe()));
    }
}
