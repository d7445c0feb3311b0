package dev.gatebook.domain.group;

import dev.gatebook.domain.ledger.Change;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.GroupId;

@Stored("group.updated")
public record GroupUpdated(GroupId groupId, GroupDefinition before, GroupDefinition after) implements GroupEvent {
    @Override
    public EntryData data() {
        return EntryData.of("slug", after.slug()).and("diff", Change.between(before.describe(), after.describe()));
    }
}
