package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.Command;

public record CreateGroup(GroupId groupId, GroupDefinition definition, Authority authority) implements Command {}
