package dev.gatebook.persistence.shared.writer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class WriterPartitionTest {
    @Test
    void anErrorThatEscapesTheCommitFailsItsBatchAndNoLaterOne() throws Exception {
        Append doomed = new Append(new TenantId("tnt_1"));
        Append later = new Append(new TenantId("tnt_1"));
        BatchCommit commit = new BatchCommit(null, List.of(), null, null, null, null, null) {
            @Override
            List<Runnable> commit(List<Append> batch) {
                if (batch.contains(doomed)) {
                    throw new OutOfMemoryError("made up");
                }
                return List.of(() -> later.committed.complete(Optional.of("position")));
            }
        };
        WriterPartition partition = new WriterPartition("lane", commit, Runnable::run, () -> 0);
        try {
            assertThat(partition.offer(doomed)).isTrue();
            assertThatThrownBy(() -> doomed.committed.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(Refusal.class);

            assertThat(partition.offer(later)).isTrue();
            assertThat(later.committed.get(1, TimeUnit.MINUTES)).contains("position");
        } finally {
            partition.close();
        }
    }

    @Test
    void aBatchGrowsWhileWritesKeepComingAndNoLongerThanThat() throws Exception {
        // Each look at the backlog brings another append, until the arrivals are used up.
        assertThat(firstBatch(100, 2)).isEqualTo(new Batch(3, 3));
        assertThat(firstBatch(100, 50)).isEqualTo(new Batch(6, 5));
        assertThat(firstBatch(2, 50)).isEqualTo(new Batch(3, 2));
    }

    private record Batch(int size, int looks) {}

    private static Batch firstBatch(int backlog, int arrivals) throws Exception {
        CompletableFuture<Batch> first = new CompletableFuture<>();
        AtomicInteger looks = new AtomicInteger();
        BatchCommit commit = new BatchCommit(null, List.of(), null, null, null, null, null) {
            @Override
            List<Runnable> commit(List<Append> batch) {
                first.complete(new Batch(batch.size(), looks.get()));
                return List.of();
            }
        };
        AtomicReference<WriterPartition> lane = new AtomicReference<>();
        lane.set(new WriterPartition("lane", commit, Runnable::run, () -> {
            if (looks.getAndIncrement() < arrivals) {
                lane.get().offer(new Append(new TenantId("tnt_1")));
            }
            return backlog;
        }));
        try {
            lane.get().offer(new Append(new TenantId("tnt_1")));
            return first.get(1, TimeUnit.MINUTES);
        } finally {
            lane.get().close();
        }
    }
}
