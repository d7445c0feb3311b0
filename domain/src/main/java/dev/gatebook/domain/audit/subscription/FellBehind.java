package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** Entries between the two positions were pruned before the subscription came to them. */
@Stored(value = "audit.stream_buffer_full", pruned = PruningStage.SINGLE)
public record FellBehind(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("after_position") long afterPosition,
        @StoredAs("up_to_position") long upToPosition)
        implements SubscriptionEvent {
    @Override
    public EntryData data() {
        return EntryData.of("after_position", afterPosition).and("up_to_position", upToPosition);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }
}
