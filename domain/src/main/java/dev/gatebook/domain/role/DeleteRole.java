package dev.gatebook.domain.role;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.RoleId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DeleteRole(@TargetAggregateIdentifier RoleId roleId) implements Command {}
