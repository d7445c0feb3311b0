package dev.gatebook.application.tenancy.access;

import reactor.core.publisher.Mono;

/** Lets a request that lasts ask whether it would still be admitted. */
public interface AccessRecheck {
    /** Fails with the refusal that the request would get now. */
    Mono<Void> confirm();
}
