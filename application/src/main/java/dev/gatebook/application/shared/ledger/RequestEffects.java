package dev.gatebook.application.shared.ledger;

import java.util.function.Consumer;

/** Tracks the writes of one request that append an event or queue a job. */
public final class RequestEffects {
    private volatile boolean attempted;
    private volatile Consumer<LedgerTransaction> addition = transaction -> {};

    RequestEffects() {}

    /** Adds working state to each such write from now on. */
    public void addToEach(Consumer<LedgerTransaction> workingState) {
        addition = workingState;
    }

    /** The ledger calls this before it commits such a write. */
    public void attemptedIn(LedgerTransaction transaction) {
        attempted = true;
        addition.accept(transaction);
    }

    /** A commit whose answer was lost may still have happened, so every attempt counts. */
    public boolean mayHaveHappened() {
        return attempted;
    }
}
