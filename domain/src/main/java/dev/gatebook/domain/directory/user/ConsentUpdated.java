package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Map;
import java.util.TreeMap;

@Stored("user.consent_updated")
public record ConsentUpdated(
        @StoredAs("user_id") UserId userId,
        @StoredAs("changes") Map<String, Boolean> changes) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("consent_changes", new TreeMap<>(changes));
    }
}
