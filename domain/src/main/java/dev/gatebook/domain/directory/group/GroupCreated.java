package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("group.created")
public record GroupCreated(GroupId groupId, GroupDefinition definition) implements GroupEvent {
    @Override
    public EntryData data() {
        return definition.describe();
    }
}
