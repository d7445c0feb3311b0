package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.value.StoredAs;

/** The shapes that the events of all sagas share. */
public final class SagaProgress {
    private SagaProgress() {}

    /** The last one has used up the retry budget of its step. */
    public record Failure(
            @StoredAs("step") SagaStep step,
            @StoredAs("attempt") int attempt,
            @StoredAs("error") String error,
            @StoredAs("last") boolean last) {
        EntryData asCause() {
            return EntryData.of("failed_step", step).and("reason", error);
        }
    }

    public interface StepDone extends TenantEvent {
        SagaStep step();

        long durationMs();

        @Override
        default EntryData data() {
            return EntryData.of("step", step()).and("duration_ms", durationMs());
        }
    }

    public interface Setback extends TenantEvent {
        Failure failure();

        @Override
        default Outcome outcome() {
            return Outcome.FAILURE;
        }
    }

    public interface StepFailed extends Setback {
        @Override
        default EntryData data() {
            return EntryData.of("step", failure().step())
                    .and("attempt", failure().attempt())
                    .and("error", failure().error());
        }
    }

    public interface Compensation extends TenantEvent {
        SagaStep step();

        @Override
        default EntryData data() {
            return EntryData.of("step", step()).and("compensation_kind", step().compensation());
        }
    }

    public interface Undone extends Compensation {}

    public interface UndoFailed extends Setback {
        @Override
        default EntryData data() {
            return EntryData.of("step", failure().step())
                    .and("attempt", failure().attempt())
                    .and("reason", failure().error());
        }
    }

    /** A saga's last event. Its outcome tells how it went. */
    public interface Ended extends TenantEvent {}

    static String compensationStatus(boolean undone) {
        return undone ? "completed" : "failed";
    }
}
