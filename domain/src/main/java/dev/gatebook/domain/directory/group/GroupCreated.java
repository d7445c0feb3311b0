package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

@Stored("group.created")
public record GroupCreated(
        @StoredAs("group_id") GroupId groupId,
        @StoredAs("definition") GroupDefinition definition) implements GroupEvent, ChangesScopes {
    @Override
    public EntryData data() {
        return definition.describe();
    }

    @Override
    public List<Scope> scopesAfter() {
        return definition.scopes();
    }
}
