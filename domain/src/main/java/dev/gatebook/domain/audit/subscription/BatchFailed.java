package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** Only the first failure of a run is recorded. */
@Stored(value = BatchFailed.TYPE, pruned = PruningStage.SINGLE)
public record BatchFailed(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("first_position") long firstPosition,
        @StoredAs("error") String error)
        implements SubscriptionEvent {
    public static final String TYPE = "audit.stream_event_failed";

    @Override
    public EntryData data() {
        return EntryData.of("first_position", firstPosition).and("error", error);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }
}
