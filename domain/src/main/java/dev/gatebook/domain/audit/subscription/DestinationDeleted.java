package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;

@Stored("audit.stream_destination_deleted")
public record DestinationDeleted(SubscriptionId id) implements SubscriptionEvent.Deleted {}
