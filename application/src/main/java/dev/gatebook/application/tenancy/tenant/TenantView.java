package dev.gatebook.application.tenancy.tenant;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.tenancy.tenant.ArchiveReceipt;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.tenant.Saga;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.TenantState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record TenantView(
        TenantId id,
        @Nullable OrganizationId organizationId,
        Slug slug,
        String name,
        @Nullable Plan plan,
        TenantState state,
        String issuer,
        Instant createdAt,
        Workflow workflow,
        @Nullable ArchiveReceipt archive) {
    public enum WorkflowState implements Choice {
        RUNNING,
        COMPENSATING,
        COMPLETED,
        FAILED
    }

    /** The tenant's latest saga. The failed step and its error are those of its last setback, until that step succeeds. */
    public record Workflow(
            String id,
            Saga.Kind kind,
            WorkflowState state,
            List<SagaStep> steps,
            List<SagaStep> done,
            @Nullable SagaStep failedStep,
            @Nullable String error) {
        public boolean underWay() {
            return state == WorkflowState.RUNNING || state == WorkflowState.COMPENSATING;
        }
    }
}
