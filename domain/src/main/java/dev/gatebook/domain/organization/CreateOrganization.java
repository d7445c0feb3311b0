package dev.gatebook.domain.organization;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.UserId;

public record CreateOrganization(OrganizationId organizationId, String name, UserId ownerId) implements Command {}
