package dev.gatebook.application.shared.job;

import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.domain.shared.id.ChainId;
import reactor.core.publisher.Mono;

/** Durable background work. It is retried until it succeeds or runs out of tries, and must be safe to run twice. */
public interface Job {
    JobKind kind();

    Mono<Void> run(ChainId chain, String subject);

    default int maxTries() {
        return Integer.MAX_VALUE;
    }
}
