package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;

@Stored("webhook.updated")
public record WebhookUpdated(SubscriptionId id, SubscriptionTerms before, SubscriptionTerms after)
        implements SubscriptionEvent.Changed {}
