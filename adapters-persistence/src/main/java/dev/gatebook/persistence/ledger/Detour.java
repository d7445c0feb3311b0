package dev.gatebook.persistence.ledger;

import java.util.concurrent.CompletableFuture;

/** Leaves a write's work, so that it can run again with the answer to a slow call. */
final class Detour extends RuntimeException {

    private static final long serialVersionUID = 1L;

    final transient Object key;
    final transient CompletableFuture<?> answer;

    Detour(Object key, CompletableFuture<?> answer) {
        super(null, null, false, false);
        this.key = key;
        this.answer = answer;
    }
}
