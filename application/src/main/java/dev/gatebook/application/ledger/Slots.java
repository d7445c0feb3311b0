package dev.gatebook.application.ledger;

import dev.gatebook.domain.shared.ChainId;
import reactor.core.publisher.Mono;

/** Reads working state outside a write. */
public interface Slots {
    <T> Mono<T> peek(ChainId chain, Slot<T> slot);
}
