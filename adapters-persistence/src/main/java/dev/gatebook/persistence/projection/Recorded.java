package dev.gatebook.persistence.projection;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.shared.ChainId;
import java.time.Instant;

/** An event at its place in a chain. */
public record Recorded(ChainId chain, long position, Instant at, DomainEvent event) {}
