package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import org.jspecify.annotations.Nullable;

@Stored("application.created")
public record ApplicationCreated(
        ApplicationId applicationId,
        ApplicationConfig config,
        @Nullable Fingerprint secret,
        boolean builtIn) implements ApplicationEvent {
    @Override
    public EntryData data() {
        EntryData data = config.describe().and("built_in", builtIn);
        config.lifetimes().describe().fields().forEach(data::and);
        return data;
    }
}
