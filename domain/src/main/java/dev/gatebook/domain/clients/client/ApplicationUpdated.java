package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.Map;

@Stored("application.updated")
public record ApplicationUpdated(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("before") ApplicationConfig before,
        @StoredAs("after") ApplicationConfig after)
        implements ApplicationEvent, ChangesScopes {
    @Override
    public EntryData data() {
        Map<String, Change> diff = Change.between(before.describe(), after.describe());
        diff.putAll(
                Change.between(before.lifetimes().describe(), after.lifetimes().describe()));
        return EntryData.of("diff", diff);
    }

    @Override
    public List<Scope> scopesAfter() {
        return after.allowedScopes();
    }
}
