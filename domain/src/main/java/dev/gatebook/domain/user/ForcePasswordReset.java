package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.UserId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record ForcePasswordReset(@TargetAggregateIdentifier UserId userId, boolean required) implements Command {}
