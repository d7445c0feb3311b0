package dev.gatebook.application.audit.proof;

import dev.gatebook.domain.shared.id.ChainId;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

public interface ChainProofs {
    Mono<Checkpoint> head(ChainId chain);

    /** Recomputes every hash of the chain. */
    Mono<Verification> verify(ChainId chain, @Nullable Checkpoint earlier);
}
