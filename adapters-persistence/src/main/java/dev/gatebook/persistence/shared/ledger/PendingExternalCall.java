package dev.gatebook.persistence.shared.ledger;

import java.util.concurrent.CompletableFuture;

/** Leaves a write's work, so that it can run again with the answer to a slow call. */
final class PendingExternalCall extends RuntimeException {

    private static final long serialVersionUID = 1L;

    final transient Object key;
    final transient CompletableFuture<?> answer;

    PendingExternalCall(Object key, CompletableFuture<?> answer) {
        super(null, null, false, false);
        this.key = key;
        this.answer = answer;
    }
}
