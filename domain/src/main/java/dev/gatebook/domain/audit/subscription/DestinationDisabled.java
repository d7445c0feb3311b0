package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("audit.stream_destination_disabled")
public record DestinationDisabled(
        @StoredAs("id") SubscriptionId id,
        @StoredAs("before") SubscriptionTerms before,
        @StoredAs("after") SubscriptionTerms after)
        implements SubscriptionEvent.Changed {}
