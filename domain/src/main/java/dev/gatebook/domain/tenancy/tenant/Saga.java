package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The event that starts a saga. It lists the steps, and makes the events that tell the rest under that saga's names. */
public interface Saga extends TenantEvent {
    String ID_PREFIX = "wfl_";

    enum Kind implements Choice {
        PROVISIONING,
        RESET,
        UPDATE,
        PLAN_UPGRADE,
        DEPROVISIONING
    }

    /** Which run this is, who asked for it, and when. */
    record SagaRequest(
            @StoredAs("workflow_id") String workflowId,
            @StoredAs("requested_by") @Nullable String requestedBy,
            @StoredAs("at") Instant at) {}

    /** A saga that undoes its finished steps, the latest first, when a later one fails for good. */
    interface Reversible extends Saga {
        default @Nullable TenantEvent turningBack(SagaProgress.Failure failure) {
            return null;
        }

        default @Nullable TenantEvent undoing(SagaStep step) {
            return null;
        }

        SagaProgress.Undone undone(SagaStep step);

        SagaProgress.UndoFailed undoFailed(SagaProgress.Failure failure);
    }

    SagaRequest order();

    Kind kind();

    List<SagaStep> steps();

    SagaProgress.StepDone stepDone(SagaStep step, long durationMs);

    SagaProgress.StepFailed stepFailed(SagaProgress.Failure failure);

    SagaProgress.Ended completed(long durationMs);

    /** The flag tells whether every compensation succeeded. */
    SagaProgress.Ended failed(SagaProgress.Failure failure, boolean undone);

    /** For its step that applies knobs. */
    default @Nullable Plan planToApply() {
        return null;
    }

    /** What a move changes in the tenant's own record. */
    default @Nullable TenantEvent effectOf(SagaMove move, Instant now) {
        return null;
    }
}
