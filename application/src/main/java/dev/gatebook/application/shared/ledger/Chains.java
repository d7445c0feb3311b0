package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Where the chains stand. Those that are closed are left out. */
public interface Chains {
    record Head(ChainId chain, long position) {}

    /** In the order of their ids. */
    Flux<Head> all();

    Mono<Head> head(ChainId chain);

    /** Waits until the chain has an entry after the position, and answers with the newest one known. */
    Mono<Long> headPast(ChainId chain, long position);
}
