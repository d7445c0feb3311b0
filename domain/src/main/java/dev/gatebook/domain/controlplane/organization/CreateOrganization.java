package dev.gatebook.domain.controlplane.organization;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.tenancy.tenant.Plan;
import org.jspecify.annotations.Nullable;

public record CreateOrganization(
        OrganizationId organizationId,
        String name,
        UserId ownerId,
        @Nullable Plan plan) implements Command {}
