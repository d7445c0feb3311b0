package dev.gatebook.application.shared.access;

import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Lets a request that lasts ask whether it would still be admitted. */
public interface AccessRecheck {
    /** Fails with the refusal that the request would get now. */
    Mono<Void> confirm();

    /** Gives each part only if the request would still be admitted, and else fails. */
    default <T> Flux<T> guard(Flux<T> parts) {
        return parts.concatMap(part -> confirm().thenReturn(part), 0);
    }
}
