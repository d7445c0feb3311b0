package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.UserId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record VerifyEmail(@TargetAggregateIdentifier UserId userId, Email email) implements Command {}
