package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Decision;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Lets a write build on the terms. A later change of them makes the write run again. */
public record ReadTerms(@TargetAggregateIdentifier SubscriptionId id) implements Decision<SubscriptionTerms> {
    @Override
    public Class<SubscriptionTerms> outcomeType() {
        return SubscriptionTerms.class;
    }
}
