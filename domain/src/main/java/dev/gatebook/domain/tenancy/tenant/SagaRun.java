package dev.gatebook.domain.tenancy.tenant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far one saga has come, and which events follow from the outcome of a move. */
final class SagaRun {
    private static final int RETRY_BUDGET = 5;

    private final Saga saga;
    /** The steps to take, or after a failure for good those to undo. */
    private final List<SagaStep> ahead;

    private final List<SagaStep> behind = new ArrayList<>();
    private int failures;
    private SagaProgress.@Nullable Failure cause;
    private boolean undone = true;

    SagaRun(Saga saga) {
        this.saga = saga;
        this.ahead = new ArrayList<>(saga.steps());
    }

    Saga saga() {
        return saga;
    }

    SagaMove next(Set<SagaStep> doneBefore) {
        SagaStep step = ahead.get(0);
        return new SagaMove(
                saga, step, cause != null || saga instanceof Resetting, failures + 1, doneBefore.contains(step));
    }

    Stream<TenantEvent> succeeded(SagaMove move, Instant startedAt, Instant now) {
        return Stream.concat(
                Stream.ofNullable(saga.effectOf(move, now)),
                Stream.of(
                        cause != null && saga instanceof Saga.Reversible reversible
                                ? reversible.undone(move.step())
                                : saga.stepDone(
                                        move.step(),
                                        Duration.between(startedAt, now).toMillis())));
    }

    Stream<TenantEvent> failed(SagaMove move, String error) {
        SagaProgress.Failure failure =
                new SagaProgress.Failure(move.step(), move.attempt(), error, move.attempt() >= RETRY_BUDGET);
        if (!(saga instanceof Saga.Reversible reversible)) {
            return Stream.of(saga.stepFailed(failure));
        }
        return cause != null
                ? Stream.of(reversible.undoFailed(failure))
                : Stream.concat(
                        Stream.of(saga.stepFailed(failure)),
                        Stream.ofNullable(failure.last() ? reversible.turningBack(failure) : null));
    }

    /** What is to be said before the next move's first try, or at the end. */
    @Nullable
    TenantEvent sequel(Instant now) {
        if (ahead.isEmpty()) {
            return cause == null
                    ? saga.completed(Duration.between(saga.order().at(), now).toMillis())
                    : saga.failed(cause, undone);
        }
        return failures == 0 && cause != null && saga instanceof Saga.Reversible reversible
                ? reversible.undoing(ahead.get(0))
                : null;
    }

    void note(TenantEvent any) {
        if (any instanceof SagaProgress.StepDone || any instanceof SagaProgress.Undone) {
            behind.add(0, ahead.remove(0));
            failures = 0;
        } else if (any instanceof SagaProgress.StepFailed event && count(event.failure())) {
            cause = event.failure();
            ahead.clear();
            ahead.addAll(saga instanceof Saga.Reversible ? behind : List.of());
        } else if (any instanceof SagaProgress.UndoFailed event && count(event.failure())) {
            ahead.remove(0);
            undone = false;
        }
    }

    /** Answers whether the move is given up. */
    private boolean count(SagaProgress.Failure failure) {
        failures = failure.last() ? 0 : failure.attempt();
        return failure.last();
    }
}
