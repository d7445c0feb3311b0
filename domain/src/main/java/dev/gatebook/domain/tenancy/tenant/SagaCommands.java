package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** What the driver of a saga tells its tenant. A move that is no longer the next one is refused. */
public final class SagaCommands {
    private SagaCommands() {}

    public record Ask(@TargetAggregateIdentifier TenantId tenantId) implements SagaMove.Command {}

    public record Complete(@TargetAggregateIdentifier TenantId tenantId, SagaMove move, Instant startedAt, Instant now)
            implements SagaMove.Command {}

    public record Fail(@TargetAggregateIdentifier TenantId tenantId, SagaMove move, String error, Instant now)
            implements SagaMove.Command {}
}
