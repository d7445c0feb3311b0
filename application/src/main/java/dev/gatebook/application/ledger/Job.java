package dev.gatebook.application.ledger;

import dev.gatebook.domain.shared.ChainId;
import reactor.core.publisher.Mono;

/** Durable background work. It is retried until it succeeds or runs out of tries, and must be safe to run twice. */
public interface Job {
    JobKind kind();

    Mono<Void> run(ChainId chain, String subject);

    default int maxTries() {
        return Integer.MAX_VALUE;
    }
}
