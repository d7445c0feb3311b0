package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Stored;

/** Entries between the two positions were pruned before the subscription came to them. */
@Stored("audit.stream_buffer_full")
public record FellBehind(SubscriptionId id, long afterPosition, long upToPosition) implements SubscriptionEvent {
    @Override
    public EntryData data() {
        return EntryData.of("after_position", afterPosition).and("up_to_position", upToPosition);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }
}
