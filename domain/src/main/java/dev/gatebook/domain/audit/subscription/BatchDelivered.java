package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored(BatchDelivered.TYPE)
public record BatchDelivered(SubscriptionId id, long firstPosition, long lastPosition, int entries)
        implements SubscriptionEvent {
    public static final String TYPE = "audit.stream_event_delivered";

    @Override
    public EntryData data() {
        return EntryData.of("first_position", firstPosition)
                .and("last_position", lastPosition)
                .and("entries", entries);
    }
}
