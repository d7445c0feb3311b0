package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** Takes a tenant apart. None of its steps can be undone, so after a failure another run takes up those that are left. */
@Stored("tenant.deprovisioning.started")
public record Deprovisioning(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("order") Saga.SagaRequest order,
        @StoredAs("archive_url") String archiveUrl,
        @StoredAs("steps") List<SagaStep> steps)
        implements Saga {
    static final List<SagaStep> STEPS = List.of(
            SagaStep.END_SESSIONS,
            SagaStep.CLOSE_LEDGER,
            SagaStep.WRITE_ARCHIVE,
            SagaStep.DESTROY_KEYS,
            SagaStep.REMOVE_ROWS);

    @Stored("tenant.deprovisioning.step_completed")
    public record StepCompleted(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step,
            @StoredAs("duration_ms") long durationMs)
            implements SagaProgress.StepDone {}

    @Stored("tenant.deprovisioning.step_failed")
    public record StepFailed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.StepFailed {}

    @Stored("tenant.archived")
    public record Archived(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("archive") ArchiveReceipt archive) implements TenantEvent {
        @Override
        public EntryData data() {
            return EntryData.of("position", archive.position())
                    .and("head", archive.head())
                    .and("sha256", archive.sha256());
        }
    }

    @Stored("tenant.deprovisioning.completed")
    public record Completed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("archive_url") String archiveUrl) implements SagaProgress.Ended {
        @Override
        public TenantState state() {
            return TenantState.DECOMMISSIONED;
        }

        @Override
        public EntryData data() {
            return EntryData.of("archive_url", archiveUrl);
        }
    }

    @Stored("tenant.deprovisioning.failed")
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
        return Kind.DEPROVISIONING;
    }

    @Override
    public TenantState state() {
        return TenantState.DEPROVISIONING;
    }

    @Override
    public EntryData data() {
        return EntryData.of("tenant_id", tenantId)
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
        return new Completed(tenantId, archiveUrl);
    }

    @Override
    public Failed failed(SagaProgress.Failure failure, boolean undone) {
        return new Failed(tenantId, failure);
    }
}
