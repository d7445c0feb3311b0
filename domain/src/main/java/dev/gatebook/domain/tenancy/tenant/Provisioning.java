package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a tenant from pending to active. This event also reserves its slug, for good. */
@Stored("tenant.provisioning.started")
public record Provisioning(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("order") Saga.SagaRequest order,
        @StoredAs("wanted") Provisioning.RequestedTenant wanted,
        @StoredAs("steps") List<SagaStep> steps)
        implements Saga.Reversible {
    /** Only the tenant system has no organization. A member who asks for a tenant becomes its first member of staff. */
    public record RequestedTenant(
            @StoredAs("organization_id") @Nullable OrganizationId organizationId,
            @StoredAs("slug") Slug slug,
            @StoredAs("name") String name,
            @StoredAs("plan") @Nullable Plan plan,
            @StoredAs("mfa_required") boolean mfaRequired,
            @StoredAs("first_staff") @Nullable UserId firstStaff) {}

    @Stored("tenant.provisioning.step_completed")
    public record StepCompleted(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step,
            @StoredAs("duration_ms") long durationMs)
            implements SagaProgress.StepDone {
        @Override
        public TenantState state() {
            return TenantState.PROVISIONING;
        }
    }

    @Stored("tenant.provisioning.step_failed")
    public record StepFailed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.StepFailed {}

    @Stored("tenant.provisioning.compensating")
    public record Compensating(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step) implements SagaProgress.Compensation {}

    @Stored("tenant.provisioning.compensated")
    public record Compensated(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("step") SagaStep step) implements SagaProgress.Undone {}

    @Stored("tenant.provisioning.compensation_failed")
    public record CompensationFailed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure) implements SagaProgress.UndoFailed {}

    @Stored("tenant.provisioning.completed")
    public record Completed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("duration_ms") long durationMs,
            @StoredAs("resources") List<SagaStep> resources)
            implements SagaProgress.Ended {
        @Override
        public TenantState state() {
            return TenantState.ACTIVE;
        }

        @Override
        public EntryData data() {
            return EntryData.of("tenant_id", tenantId)
                    .and("total_duration_seconds", durationMs / 1000.0)
                    .and("resources", resources);
        }
    }

    @Stored("tenant.provisioning.failed")
    public record Failed(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("failure") SagaProgress.Failure failure,
            @StoredAs("undone") boolean undone)
            implements SagaProgress.Ended, SagaProgress.Setback {
        @Override
        public TenantState state() {
            return TenantState.FAILED;
        }

        @Override
        public EntryData data() {
            return failure.asCause().and("compensation_status", SagaProgress.compensationStatus(undone));
        }
    }

    static Provisioning of(TenantId tenant, Saga.SagaRequest order, RequestedTenant wanted) {
        List<SagaStep> steps =
                new ArrayList<>(List.of(SagaStep.SIGNING_KEY, SagaStep.SETTINGS, SagaStep.BUILT_IN_APPLICATION));
        if (wanted.firstStaff() != null) {
            steps.add(SagaStep.FIRST_STAFF);
        }
        if (wanted.plan() != null) {
            steps.add(SagaStep.KNOBS);
        }
        return new Provisioning(tenant, order, wanted, List.copyOf(steps));
    }

    @Override
    public @Nullable Plan planToApply() {
        return wanted.plan();
    }

    @Override
    public Kind kind() {
        return Kind.PROVISIONING;
    }

    @Override
    public TenantState state() {
        return TenantState.PENDING;
    }

    @Override
    public EntryData data() {
        return EntryData.of("tenant_slug", wanted.slug())
                .and("name", wanted.name())
                .and("plan", wanted.plan())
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
    public Compensating undoing(SagaStep step) {
        return new Compensating(tenantId, step);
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
        return new Completed(tenantId, durationMs, steps);
    }

    @Override
    public Failed failed(SagaProgress.Failure failure, boolean undone) {
        return new Failed(tenantId, failure, undone);
    }
}
