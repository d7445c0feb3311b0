package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.StoredAs;

@Stored("group.created")
public record GroupCreated(
        @StoredAs("group_id") GroupId groupId,
        @StoredAs("definition") GroupDefinition definition) implements GroupEvent {
    @Override
    public EntryData data() {
        return definition.describe();
    }
}
