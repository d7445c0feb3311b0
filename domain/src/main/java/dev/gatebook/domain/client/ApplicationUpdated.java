package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.Change;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.ApplicationId;
import java.util.Map;

@Stored("application.updated")
public record ApplicationUpdated(ApplicationId applicationId, ApplicationConfig before, ApplicationConfig after)
        implements ApplicationEvent {
    @Override
    public EntryData data() {
        Map<String, Change> diff = Change.between(before.describe(), after.describe());
        diff.putAll(
                Change.between(before.lifetimes().describe(), after.lifetimes().describe()));
        return EntryData.of("diff", diff);
    }
}
