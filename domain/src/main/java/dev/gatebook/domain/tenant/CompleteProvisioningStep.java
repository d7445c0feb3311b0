package dev.gatebook.domain.tenant;

import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.TenantId;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers false when the step was already done, so that a job may run twice. */
public record CompleteProvisioningStep(
        @TargetAggregateIdentifier TenantId tenantId, ProvisioningStep step, Instant startedAt, Instant now)
        implements Decision<Boolean> {
    @Override
    public Class<Boolean> outcomeType() {
        return Boolean.class;
    }
}
