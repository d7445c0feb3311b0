package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("audit.stream_destination_deleted")
public record DestinationDeleted(@StoredAs("id") SubscriptionId id) implements SubscriptionEvent.Deleted {}
