package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.Change;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApplicationId;

/** Follows the {@link ApplicationUpdated} that changed a lifetime, for readers who watch only those. */
@Stored("application.token_settings_updated")
public record TokenSettingsUpdated(ApplicationId applicationId, Lifetimes before, Lifetimes after)
        implements ApplicationEvent {
    @Override
    public EntryData data() {
        return EntryData.of("application_id", applicationId)
                .and("diff", Change.between(before.describe(), after.describe()));
    }
}
