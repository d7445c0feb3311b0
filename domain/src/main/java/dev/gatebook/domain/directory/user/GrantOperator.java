package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record GrantOperator(@TargetAggregateIdentifier UserId userId) implements Command {}
