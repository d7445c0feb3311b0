package dev.gatebook.domain.controlplane.organization;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.tenancy.tenant.Plan;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** The plan is the one that its new tenants get. */
public record EditOrganization(
        @TargetAggregateIdentifier OrganizationId organizationId, Patch<EditOrganization.Details> patch)
        implements Command {
    public record Details(@Nullable String name, @Nullable Plan plan) {}
}
