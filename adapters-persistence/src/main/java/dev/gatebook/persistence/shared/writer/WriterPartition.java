package dev.gatebook.persistence.shared.writer;

import dev.gatebook.domain.shared.value.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One thread that writes for a share of the chains. While it waits for the disk, its next batch gathers. */
final class WriterPartition {
    private static final Logger LOG = LoggerFactory.getLogger(WriterPartition.class);
    private static final Refusal FAILED = Refusal.unavailable("The write could not be confirmed. Try again shortly.");
    private static final int QUEUE_SIZE = 2048;
    private static final int BATCH_SIZE = 256;

    private static final int PAUSE_MILLIS = 4;
    private static final int MAX_PAUSES = 5;

    private final BlockingQueue<Append> queue = new ArrayBlockingQueue<>(QUEUE_SIZE);
    private final List<Append> waiting = new ArrayList<>();
    private final BatchCommit commit;
    private final Executor replies;
    private final IntSupplier backlog;
    private final Thread thread;
    private volatile boolean closed;

    WriterPartition(String name, BatchCommit commit, Executor replies, IntSupplier backlog) {
        this.backlog = backlog;
        this.commit = commit;
        this.replies = replies;
        this.thread = new Thread(this::run, name);
        thread.setDaemon(true);
        thread.start();
    }

    boolean offer(Append append) {
        return !closed && queue.offer(append);
    }

    /** Finishes what is queued. */
    void close() throws InterruptedException {
        closed = true;
        thread.join(Duration.ofSeconds(10).toMillis());
    }

    private void run() {
        try {
            while (!closed || !queue.isEmpty() || !waiting.isEmpty()) {
                writeNextBatch();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            closed = true;
        }
    }

    /** Nothing would restart the thread, so it outlives any failure. The commit's outcome is then unknown. */
    private void writeNextBatch() throws InterruptedException {
        List<Append> batch = new ArrayList<>();
        try {
            gather(batch);
            if (!batch.isEmpty()) {
                List<Runnable> answers = commit.commit(batch);
                replies.execute(() -> answers.forEach(Runnable::run));
            }
        } catch (RuntimeException | Error failure) {
            batch.forEach(append -> append.committed.completeExceptionally(FAILED));
            LOG.error("A batch of writes to the ledger failed", failure);
        }
    }

    /** Checks see the state before the batch, so an append that depends on an earlier one's change waits for the next. */
    private void gather(List<Append> batch) throws InterruptedException {
        if (waiting.isEmpty()) {
            Append first = queue.poll(100, TimeUnit.MILLISECONDS);
            if (first != null) {
                waiting.add(first);
                linger();
            }
        }
        queue.drainTo(waiting, BATCH_SIZE - waiting.size());
        Set<String> changed = new HashSet<>();
        for (Iterator<Append> candidates = waiting.iterator(); candidates.hasNext(); ) {
            Append append = candidates.next();
            if (append.reads.stream().noneMatch(changed::contains)) {
                batch.add(append);
                changed.addAll(append.writes);
                candidates.remove();
            }
        }
    }

    /**
     * A commit costs much the same for one append as for many. So while more writes wait for a worker than for this
     * partition, which happens only when the workers are saturated, a batch that keeps growing may do so. Appends that take
     * turns never linger.
     */
    private void linger() throws InterruptedException {
        int before = 0;
        for (int pauses = 0; pauses < MAX_PAUSES; pauses++) {
            int size = 1 + queue.size();
            if (size == before || size >= Math.min(BATCH_SIZE, backlog.getAsInt())) {
                return;
            }
            before = size;
            Thread.sleep(PAUSE_MILLIS);
        }
    }
}
