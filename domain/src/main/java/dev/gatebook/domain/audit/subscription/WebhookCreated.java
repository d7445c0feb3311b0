package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.VaultRef;

@Stored("webhook.created")
public record WebhookCreated(SubscriptionId id, SubscriptionTerms terms, VaultRef signingSecret)
        implements SubscriptionEvent.Created {}
