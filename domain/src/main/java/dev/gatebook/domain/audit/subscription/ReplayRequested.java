package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("audit.replay_requested")
public record ReplayRequested(SubscriptionId id, long fromPosition) implements SubscriptionEvent {
    @Override
    public EntryData data() {
        return EntryData.of("from_position", fromPosition);
    }
}
