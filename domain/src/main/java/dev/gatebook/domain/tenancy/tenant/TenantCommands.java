package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** What people ask of a tenant's life cycle. Each that answers with a move has started a saga. */
public final class TenantCommands {
    private TenantCommands() {}

    public record Create(TenantId tenantId, Provisioning.RequestedTenant wanted, Saga.SagaRequest order)
            implements Command {}

    public record Reset(@TargetAggregateIdentifier TenantId tenantId, Saga.SagaRequest order, String nextWorkflowId)
            implements SagaMove.Command {}

    public record Rename(@TargetAggregateIdentifier TenantId tenantId, String name, Saga.SagaRequest order)
            implements SagaMove.Command {}

    public record ReapplyPlan(@TargetAggregateIdentifier TenantId tenantId, Saga.SagaRequest order)
            implements SagaMove.Command {}

    public record ChangePlan(
            @TargetAggregateIdentifier TenantId tenantId,
            @Nullable Plan plan,
            Saga.SagaRequest order) implements SagaMove.Command {}

    public record Decommission(
            @TargetAggregateIdentifier TenantId tenantId, String archiveUrl, Saga.SagaRequest order, boolean byOperator)
            implements SagaMove.Command {}

    public record Suspend(
            @TargetAggregateIdentifier TenantId tenantId,
            @Nullable String reason,
            boolean byOperator) implements Command {}

    public record Resume(@TargetAggregateIdentifier TenantId tenantId, boolean byOperator) implements Command {}
}
