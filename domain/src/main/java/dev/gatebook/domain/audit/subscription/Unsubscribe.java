package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record Unsubscribe(@TargetAggregateIdentifier SubscriptionId id) implements Command {}
