package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;

@Stored("audit.stream_destination_created")
public record DestinationCreated(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("terms") SubscriptionTerms terms,
        @StoredAs("signing_secret") VaultRef signingSecret)
        implements SubscriptionEvent.Created {}
