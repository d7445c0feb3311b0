package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import java.util.List;

/** Cancels a provisioning and removes what it has made, the latest first. A new provisioning follows. */
@Stored("tenant.provisioning.reset_started")
public record Resetting(
        TenantId tenantId,
        Saga.Order order,
        TenantState previousState,
        String previousWorkflowId,
        String nextWorkflowId,
        List<SagaStep> steps)
        implements Saga {
    @Stored("tenant.provisioning.reset_step_completed")
    public record StepCompleted(TenantId tenantId, SagaStep step, long durationMs) implements SagaProgress.StepDone {}

    @Stored("tenant.provisioning.reset_step_failed")
    public record StepFailed(TenantId tenantId, SagaProgress.Failure failure) implements SagaProgress.StepFailed {}

    @Stored("tenant.provisioning.reset_completed")
    public record Completed(TenantId tenantId, String previousWorkflowId) implements SagaProgress.Ended {
        @Override
        public EntryData data() {
            return EntryData.of("previous_workflow_id", previousWorkflowId);
        }
    }

    @Stored("tenant.provisioning.reset_failed")
    public record Failed(TenantId tenantId, SagaProgress.Failure failure)
            implements SagaProgress.Ended, SagaProgress.Setback {
        @Override
        public TenantState state() {
            return TenantState.FAILED;
        }

        @Override
        public EntryData data() {
            return failure.asCause();
        }
    }

    @Override
    public Kind kind() {
        return Kind.RESET;
    }

    @Override
    public TenantState state() {
        return TenantState.PROVISIONING;
    }

    @Override
    public EntryData data() {
        return EntryData.of("previous_state", previousState)
                .and("requested_by", order.requestedBy())
                .and("workflow_id", order.workflowId());
    }

    @Override
    public StepCompleted stepDone(SagaStep step, long durationMs) {
        return new StepCompleted(tenantId, step, durationMs);
    }

    @Override
    public StepFailed stepFailed(SagaProgress.Failure failure) {
        return new StepFailed(tenantId, failure);
    }

    @Override
    public Completed completed(long durationMs) {
        return new Completed(tenantId, previousWorkflowId);
    }

    @Override
    public Failed failed(SagaProgress.Failure failure, boolean undone) {
        return new Failed(tenantId, failure);
    }
}
