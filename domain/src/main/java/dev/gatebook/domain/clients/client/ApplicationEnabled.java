package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("application.enabled")
public record ApplicationEnabled(ApplicationId applicationId, String name) implements ApplicationEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
