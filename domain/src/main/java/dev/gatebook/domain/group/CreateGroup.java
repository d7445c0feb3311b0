package dev.gatebook.domain.group;

import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.GroupId;

public record CreateGroup(GroupId groupId, GroupDefinition definition, Authority authority) implements Command {}
