package dev.gatebook.persistence.writer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.TenantId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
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
}
