package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

@Stored("application.deleted")
public record ApplicationDeleted(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("name") String name) implements ApplicationEvent, ChangesScopes {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }

    @Override
    public List<Scope> scopesAfter() {
        return List.of();
    }
}
