package dev.gatebook.domain.group;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.GroupId;

/** Also ends every membership of the group. */
@Stored("group.deleted")
public record GroupDeleted(GroupId groupId, GroupDefinition definition) implements GroupEvent {
    @Override
    public EntryData data() {
        return definition.describe();
    }
}
