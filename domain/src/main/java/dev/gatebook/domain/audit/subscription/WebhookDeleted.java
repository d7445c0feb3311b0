package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("webhook.deleted")
public record WebhookDeleted(@StoredAs("id") SubscriptionId id) implements SubscriptionEvent.Deleted {}
