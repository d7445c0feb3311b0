package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("application.enabled")
public record ApplicationEnabled(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("name") String name) implements ApplicationEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
