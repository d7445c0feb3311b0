package dev.gatebook.persistence.permissions.index;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.permissions.model.GraphState;
import dev.gatebook.persistence.permissions.model.Models;
import java.util.List;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A tenant's index at one position of its ledger. Questions share it, and a step forward has it alone. */
final class TenantIndex {
    /** A few milliseconds. */
    private static final long QUICK_WORK = 40_000;

    final TenantId tenant;

    private final StampedLock lock = new StampedLock();
    private final TupleIndex tuples;
    private Model model;
    private boolean broken;
    private volatile GraphState state;
    private volatile long bytes;
    private volatile long lastUsed = System.nanoTime();

    TenantIndex(TenantId tenant, TupleIndex tuples, Model model, GraphState state) {
        this.tenant = tenant;
        this.tuples = tuples;
        this.model = model;
        this.state = state;
        this.bytes = bytesOf(tuples, model);
    }

    static long bytesOf(TupleIndex tuples, Model model) {
        return tuples.bytes() + (long) Models.BYTES_PER_PART * model.size();
    }

    GraphState state() {
        return state;
    }

    long bytes() {
        return bytes;
    }

    long lastUsed() {
        return lastUsed;
    }

    /** Never waits. Null if the index is being changed, or the question is too much work for an event loop. */
    <T> @Nullable T askQuickly(Function<Graph, T> question) {
        long stamp = lock.tryReadLock();
        try {
            return stamp == 0 ? null : askAndUnlock(question, QUICK_WORK, stamp);
        } catch (MemoryGraph.TakesTooLong longer) {
            return null;
        }
    }

    /** Blocks. Null if a step forward failed half way. */
    <T> @Nullable T ask(Function<Graph, T> question) {
        return askAndUnlock(question, Long.MAX_VALUE, lock.readLock());
    }

    /** Blocks. No question sees only some of the changes. */
    void advance(List<Consumer<TupleIndex>> changes, Model changed, GraphState reached) {
        long stamp = lock.writeLock();
        try {
            if (!broken) {
                broken = true;
                changes.forEach(change -> change.accept(tuples));
                model = changed;
                bytes = bytesOf(tuples, model);
                state = reached;
                broken = false;
            }
        } finally {
            lock.unlockWrite(stamp);
        }
    }

    private <T> @Nullable T askAndUnlock(Function<Graph, T> question, long maxWork, long stamp) {
        try {
            lastUsed = System.nanoTime();
            return broken ? null : question.apply(new MemoryGraph(tuples, model, maxWork));
        } finally {
            lock.unlockRead(stamp);
        }
    }
}
