package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

@Stored("group.updated")
public record GroupUpdated(
        @StoredAs("group_id") GroupId groupId,
        @StoredAs("before") GroupDefinition before,
        @StoredAs("after") GroupDefinition after)
        implements GroupEvent, ChangesScopes {
    @Override
    public EntryData data() {
        return EntryData.of("slug", after.slug()).and("diff", Change.between(before.describe(), after.describe()));
    }

    @Override
    public List<Scope> scopesAfter() {
        return after.scopes();
    }
}
