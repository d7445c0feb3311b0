package dev.gatebook.domain.role;

import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.RoleId;

public record CreateRole(RoleId roleId, RoleDefinition definition, Authority authority) implements Command {}
