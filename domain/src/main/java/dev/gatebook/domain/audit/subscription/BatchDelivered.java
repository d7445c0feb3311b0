package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored(value = BatchDelivered.TYPE, pruned = PruningStage.SINGLE)
public record BatchDelivered(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("first_position") long firstPosition,
        @StoredAs("last_position") long lastPosition,
        @StoredAs("entries") int entries)
        implements SubscriptionEvent {
    public static final String TYPE = "audit.stream_event_delivered";

    @Override
    public EntryData data() {
        return EntryData.of("first_position", firstPosition)
                .and("last_position", lastPosition)
                .and("entries", entries);
    }
}
