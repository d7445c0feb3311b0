package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;

@Stored("webhook.deleted")
public record WebhookDeleted(SubscriptionId id) implements SubscriptionEvent.Deleted {}
