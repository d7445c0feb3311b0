package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** Cancels a provisioning and removes what it has made, the latest first. A new provisioning follows. */
@Stored("tenant.provisioning.reset_started")
public record Resetting(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("order") Saga.SagaRequest order,
        @StoredAs("previous_state") TenantState previousState,
        @StoredAs("previous_workflow_id") String previousWorkflowId,
        @StoredAs("next_workflow_id") String nextWorkflowId,
        @StoredAs("steps") List<SagaStep> steps)
        implements Saga {
    @Stored("tenant.provisioning.reset_step_completed")
    public record StepCompleted(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step,
            @StoredAs("duration_ms") long durationMs)
            implements SagaProgress.StepDone {}

    @Stored("tenant.provisioning.reset_step_failed")
    public record StepFailed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.StepFailed {}

    @Stored("tenant.provisioning.reset_completed")
    public record Completed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("previous_workflow_id") String previousWorkflowId) implements SagaProgress.Ended {
        @Override
        public EntryData data() {
            return EntryData.of("previous_workflow_id", previousWorkflowId);
        }
    }

    @Stored("tenant.provisioning.reset_failed")
    public record Failed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.Ended, SagaProgress.Setback {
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
