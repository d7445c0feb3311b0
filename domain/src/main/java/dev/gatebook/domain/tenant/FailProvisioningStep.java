package dev.gatebook.domain.tenant;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.TenantId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record FailProvisioningStep(
        @TargetAggregateIdentifier TenantId tenantId, ProvisioningStep step, String error) implements Command {}
