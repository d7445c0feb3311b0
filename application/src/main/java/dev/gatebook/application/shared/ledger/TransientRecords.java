package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import reactor.core.publisher.Mono;

/** Reads working state outside a write. */
public interface TransientRecords {
    <T> Mono<T> peek(ChainId chain, TransientRecord<T> entry);
}
