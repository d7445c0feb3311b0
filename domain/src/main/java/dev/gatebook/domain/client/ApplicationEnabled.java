package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApplicationId;

@Stored("application.enabled")
public record ApplicationEnabled(ApplicationId applicationId, String name) implements ApplicationEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
