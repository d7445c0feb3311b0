package dev.gatebook.persistence.shared.writer;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Spreads chains over a few partitions, so that one busy tenant does not stall the rest. */
@Component
public class LedgerWriter implements AutoCloseable {
    public static final Refusal OVERLOADED = Refusal.unavailable("The server is overloaded. Try again shortly.");

    private static final int PARTITIONS = 4;
    private static final int BACKLOG_SIZE = 2048;

    // Replies run here, so that no caller's work delays the next commit.
    private final ExecutorService replies =
            Executors.newFixedThreadPool(2, new CustomizableThreadFactory("ledger-replies-"));
    private final BlockingQueue<Runnable> backlog = new ArrayBlockingQueue<>(BACKLOG_SIZE);
    private final List<WriterPartition> partitions;

    LedgerWriter(BatchCommit commit) {
        this.partitions = IntStream.range(0, PARTITIONS)
                .mapToObj(number -> new WriterPartition("ledger-writer-" + number, commit, replies, backlog::size))
                .toList();
    }

    /** Where writes wait for a worker. Its length tells the partitions whether more appends are coming. */
    public BlockingQueue<Runnable> backlog() {
        return backlog;
    }

    /** Completes once the append is on disk and this node's caches know of it. Fails with a refusal or a {@link Conflict}. */
    public CompletableFuture<Optional<String>> submit(Append append) {
        if (append.isEmpty()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        return partitions
                        .get(Math.floorMod(append.home.value().hashCode(), PARTITIONS))
                        .offer(append)
                ? append.committed
                : CompletableFuture.failedFuture(OVERLOADED);
    }

    @Override
    public void close() throws InterruptedException {
        for (WriterPartition partition : partitions) {
            partition.close();
        }
        replies.shutdown();
    }
}
