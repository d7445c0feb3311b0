package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Stored;

@Stored("audit.stream_destination_disabled")
public record DestinationDisabled(SubscriptionId id, SubscriptionTerms before, SubscriptionTerms after)
        implements SubscriptionEvent.Changed {}
