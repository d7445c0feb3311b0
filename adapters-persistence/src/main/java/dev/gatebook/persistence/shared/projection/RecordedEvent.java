package dev.gatebook.persistence.shared.projection;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.time.Instant;

/** An event at its place in a chain. */
public record RecordedEvent(ChainId chain, long position, Instant at, DomainEvent event) {}
