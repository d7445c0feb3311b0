package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.identity.SubjectChange;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** Also ends every membership of the group. */
@Stored("group.deleted")
public record GroupDeleted(
        @StoredAs("group_id") GroupId groupId,
        @StoredAs("definition") GroupDefinition definition)
        implements GroupEvent, ChangesScopes, SubjectChange.GroupGone {
    @Override
    public EntryData data() {
        return definition.describe();
    }

    @Override
    public List<Scope> scopesAfter() {
        return List.of();
    }
}
