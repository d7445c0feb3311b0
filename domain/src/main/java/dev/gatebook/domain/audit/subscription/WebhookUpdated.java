package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("webhook.updated")
public record WebhookUpdated(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("before") SubscriptionTerms before,
        @StoredAs("after") SubscriptionTerms after)
        implements SubscriptionEvent.Changed {}
