package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a tenant to another plan, up or down, or off any. */
@Stored("tenant.plan_upgrade.started")
public record PlanUpgrade(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("order") Saga.SagaRequest order,
        @StoredAs("from") @Nullable Plan from,
        @StoredAs("to") @Nullable Plan to,
        @StoredAs("steps") List<SagaStep> steps)
        implements Saga.Reversible {
    @Stored("tenant.plan_upgrade.step_completed")
    public record StepCompleted(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step,
            @StoredAs("duration_ms") long durationMs)
            implements SagaProgress.StepDone {}

    @Stored("tenant.plan_upgrade.step_failed")
    public record StepFailed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.StepFailed {}

    @Stored("plan.tenant_plan_changed")
    public record PlanChanged(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("from") @Nullable Plan from,
            @StoredAs("to") @Nullable Plan to,
            @StoredAs("effective_at") Instant effectiveAt)
            implements TenantEvent {
        @Override
        public EntryData data() {
            return EntryData.of("tenant_id", tenantId)
                    .and("from", from)
                    .and("to", to)
                    .and("effective_at", effectiveAt);
        }
    }

    @Stored("tenant.plan_upgrade.completed")
    public record Completed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("from") @Nullable Plan from,
            @StoredAs("to") @Nullable Plan to,
            @StoredAs("duration_ms") long durationMs)
            implements SagaProgress.Ended {
        @Override
        public EntryData data() {
            return EntryData.of("from_plan", from).and("to_plan", to).and("duration_ms", durationMs);
        }
    }

    /** The compensations come after it. */
    @Stored("tenant.plan_upgrade.failed")
    public record Failed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.Setback {
        @Override
        public EntryData data() {
            return failure.asCause();
        }
    }

    @Stored("tenant.plan_upgrade.compensated")
    public record Compensated(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step) implements SagaProgress.Undone {}

    @Stored("tenant.plan_upgrade.compensation_failed")
    public record CompensationFailed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.UndoFailed {}

    @Stored("tenant.plan_upgrade.abandoned")
    public record Abandoned(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure,
            @StoredAs("undone") boolean undone)
            implements SagaProgress.Ended, SagaProgress.Setback {
        @Override
        public EntryData data() {
            return failure.asCause().and("compensation_status", SagaProgress.compensationStatus(undone));
        }
    }

    @Override
    public @Nullable Plan planToApply() {
        return to;
    }

    @Override
    public Kind kind() {
        return Kind.PLAN_UPGRADE;
    }

    @Override
    public EntryData data() {
        return EntryData.of("from_plan", from)
                .and("to_plan", to)
                .and("requested_by", order.requestedBy())
                .and("workflow_id", order.workflowId());
    }

    @Override
    public @Nullable TenantEvent effectOf(SagaMove move, Instant now) {
        if (move.step() != SagaStep.SWITCH_PLAN) {
            return null;
        }
        return move.undo() ? new PlanChanged(tenantId, to, from, now) : new PlanChanged(tenantId, from, to, now);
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
    public Failed turningBack(SagaProgress.Failure failure) {
        return new Failed(tenantId, failure);
    }

    @Override
    public Compensated undone(SagaStep step) {
        return new Compensated(tenantId, step);
    }

    @Override
    public CompensationFailed undoFailed(SagaProgress.Failure failure) {
        return new CompensationFailed(tenantId, failure);
    }

    @Override
    public Completed completed(long durationMs) {
        return new Completed(tenantId, from, to, durationMs);
    }

    @Override
    public Abandoned failed(SagaProgress.Failure failure, boolean undone) {
        return new Abandoned(tenantId, failure, undone);
    }
}
