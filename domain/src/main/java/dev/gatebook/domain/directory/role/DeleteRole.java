package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DeleteRole(@TargetAggregateIdentifier RoleId roleId) implements Command {}
