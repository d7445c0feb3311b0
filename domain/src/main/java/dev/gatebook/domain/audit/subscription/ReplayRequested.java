package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("audit.replay_requested")
public record ReplayRequested(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("from_position") long fromPosition) implements SubscriptionEvent {
    @Override
    public EntryData data() {
        return EntryData.of("from_position", fromPosition);
    }
}
