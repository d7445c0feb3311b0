package dev.gatebook.persistence.writer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.TenantId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class LaneTest {
    @Test
    void anErrorThatEscapesTheCommitFailsItsBatchAndNoLaterOne() throws Exception {
        Append doomed = new Append(new TenantId("tnt_1"));
        Append later = new Append(new TenantId("tnt_1"));
        BatchCommit commit = new BatchCommit(null, List.of(), null, null, null, null) {
            @Override
            List<Runnable> commit(List<Append> batch) {
                if (batch.contains(doomed)) {
                    throw new OutOfMemoryError("made up");
                }
                return List.of(() -> later.committed.complete(Optional.of("position")));
            }
        };
        Lane lane = new Lane("lane", commit, Runnable::run, () -> 0);
        try {
            assertThat(lane.offer(doomed)).isTrue();
            assertThatThrownBy(() -> doomed.committed.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(Refusal.class);

            assertThat(lane.offer(later)).isTrue();
            assertThat(later.committed.get(1, TimeUnit.MINUTES)).contains("position");
        } finally {
            lane.close();
        }
    }

    @Test
    void aBatchGrowsWhileWritesKeepComingAndNoLongerThanThat() throws Exception {
        // Each look at the backlog brings another append, until the arrivals are used up.
        assertThat(firstBatch(100, 2)).isEqualTo(3);
        assertThat(firstBatch(100, 50)).isEqualTo(6);
        assertThat(firstBatch(2, 50)).isEqualTo(3);
    }

    private static int firstBatch(int backlog, int arrivals) throws Exception {
        CompletableFuture<Integer> size = new CompletableFuture<>();
        BatchCommit commit = new BatchCommit(null, List.of(), null, null, null, null) {
            @Override
            List<Runnable> commit(List<Append> batch) {
                size.complete(batch.size());
                return List.of();
            }
        };
        AtomicReference<Lane> lane = new AtomicReference<>();
        AtomicInteger left = new AtomicInteger(arrivals);
        lane.set(new Lane("lane", commit, Runnable::run, () -> {
            if (left.getAndDecrement() > 0) {
                lane.get().offer(new Append(new TenantId("tnt_1")));
            }
            return backlog;
        }));
        try {
            lane.get().offer(new Append(new TenantId("tnt_1")));
            return size.get(1, TimeUnit.MINUTES);
        } finally {
            lane.get().close();
        }
    }
}
