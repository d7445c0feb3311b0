package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.ledger.Command;

public record CreateRole(RoleId roleId, RoleDefinition definition, Authority authority) implements Command {}
