package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record ForcePasswordReset(@TargetAggregateIdentifier UserId userId, boolean required) implements Command {}
