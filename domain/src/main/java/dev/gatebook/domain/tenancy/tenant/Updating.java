package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a tenant a new name, or applies its plan again. Each is one step, so a failure leaves nothing to undo. */
@Stored("tenant.update.started")
public record Updating(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("order") Saga.SagaRequest order,
        @StoredAs("change_kind") SagaStep changeKind,
        @StoredAs("name") String name,
        @StoredAs("plan_to_apply") @Nullable Plan planToApply)
        implements Saga {
    @Stored("tenant.update.step_completed")
    public record StepCompleted(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step,
            @StoredAs("duration_ms") long durationMs)
            implements SagaProgress.StepDone {}

    @Stored("tenant.update.step_failed")
    public record StepFailed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.StepFailed {}

    @Stored("tenant.renamed")
    public record Renamed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("name") String name) implements TenantEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name);
        }
    }

    @Stored("tenant.update.completed")
    public record Completed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("change_kind") SagaStep changeKind,
            @StoredAs("duration_ms") long durationMs)
            implements SagaProgress.Ended {
        @Override
        public EntryData data() {
            return EntryData.of("change_kind", changeKind).and("duration_ms", durationMs);
        }
    }

    @Stored("tenant.update.failed")
    public record Failed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("change_kind") SagaStep changeKind,
            @StoredAs("failure") SagaProgress.Failure failure)
            implements SagaProgress.Ended, SagaProgress.Setback {
        @Override
        public EntryData data() {
            return failure.asCause().and("change_kind", changeKind);
        }
    }

    @Override
    public Kind kind() {
        return Kind.UPDATE;
    }

    @Override
    public List<SagaStep> steps() {
        return List.of(changeKind);
    }

    @Override
    public EntryData data() {
        return EntryData.of("change_kind", changeKind)
                .and("requested_by", order.requestedBy())
                .and("workflow_id", order.workflowId());
    }

    @Override
    public @Nullable TenantEvent effectOf(SagaMove move, Instant now) {
        return move.step() == SagaStep.RENAME ? new Renamed(tenantId, name) : null;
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
        return new Completed(tenantId, changeKind, durationMs);
    }

    @Override
    public Failed failed(SagaProgress.Failure failure, boolean undone) {
        return new Failed(tenantId, changeKind, failure);
    }
}
