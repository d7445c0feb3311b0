package dev.gatebook.domain.group;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.GroupId;

@Stored("group.created")
public record GroupCreated(GroupId groupId, GroupDefinition definition) implements GroupEvent {
    @Override
    public EntryData data() {
        return definition.describe();
    }
}
