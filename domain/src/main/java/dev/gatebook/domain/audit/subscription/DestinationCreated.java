package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.VaultRef;

@Stored("audit.stream_destination_created")
public record DestinationCreated(SubscriptionId id, SubscriptionTerms terms, VaultRef signingSecret)
        implements SubscriptionEvent.Created {}
