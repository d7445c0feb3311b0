package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;

@Stored("webhook.created")
public record WebhookCreated(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("terms") SubscriptionTerms terms,
        @StoredAs("signing_secret") VaultRef signingSecret)
        implements SubscriptionEvent.Created {}
