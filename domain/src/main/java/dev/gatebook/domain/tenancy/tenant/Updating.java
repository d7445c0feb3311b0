package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a tenant a new name, or applies its plan again. Each is one step, so a failure leaves nothing to undo. */
@Stored("tenant.update.started")
public record Updating(
        TenantId tenantId,
        Saga.Order order,
        SagaStep changeKind,
        String name,
        @Nullable Plan planToApply) implements Saga {
    @Stored("tenant.update.step_completed")
    public record StepCompleted(TenantId tenantId, SagaStep step, long durationMs) implements SagaProgress.StepDone {}

    @Stored("tenant.update.step_failed")
    public record StepFailed(TenantId tenantId, SagaProgress.Failure failure) implements SagaProgress.StepFailed {}

    @Stored("tenant.renamed")
    public record Renamed(TenantId tenantId, String name) implements TenantEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name);
        }
    }

    @Stored("tenant.update.completed")
    public record Completed(TenantId tenantId, SagaStep changeKind, long durationMs) implements SagaProgress.Ended {
        @Override
        public EntryData data() {
            return EntryData.of("change_kind", changeKind).and("duration_ms", durationMs);
        }
    }

    @Stored("tenant.update.failed")
    public record Failed(TenantId tenantId, SagaStep changeKind, SagaProgress.Failure failure)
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
