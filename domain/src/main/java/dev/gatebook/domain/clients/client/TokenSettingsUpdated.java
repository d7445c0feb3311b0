package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** Follows the {@link ApplicationUpdated} that changed a lifetime, for readers who watch only those. */
@Stored("application.token_settings_updated")
public record TokenSettingsUpdated(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("before") TokenLifetimes before,
        @StoredAs("after") TokenLifetimes after)
        implements ApplicationEvent {
    @Override
    public EntryData data() {
        return EntryData.of("application_id", applicationId)
                .and("diff", Change.between(before.describe(), after.describe()));
    }
}
