package dev.gatebook.persistence.permissions.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.permissions.model.GraphState;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndexCacheTest {
    private final TenantIndex first = index("tnt_1");
    private final TenantIndex second = index("tnt_2");
    private final TenantIndex third = index("tnt_3");
    private final IndexLimit roomForTwo = new IndexLimit(2 * first.bytes() + 10);

    @Test
    void anIndexInUseMakesWayForNoOther() {
        IndexCache cache = new IndexCache(roomForTwo, Duration.ofHours(1));
        cache.put(first);
        cache.put(second);

        assertThatThrownBy(() -> cache.put(third)).isInstanceOf(DoesNotFit.class);

        cache.drop(second);
        cache.put(third);
        assertThat(held(cache)).containsExactly(first, third);
    }

    @Test
    void theIndexThatHasBeenIdleLongestGoesFirstAndNoneGoesForOneThatCannotFit() {
        IndexCache cache = new IndexCache(roomForTwo, Duration.ZERO);
        cache.put(first);
        cache.put(second);
        first.askQuickly(Graph::model);

        cache.put(third);
        assertThatThrownBy(() -> cache.reserve(roomForTwo.bytes() + 1)).isInstanceOf(DoesNotFit.class);

        assertThat(held(cache)).containsExactly(first, third);
    }

    @Test
    void anIndexThatFailedHalfWayThroughAChangeAnswersNothing() {
        assertThatThrownBy(() ->
                        first.advance(List.of(tuples -> tuples.add(null)), Model.of(List.of()), new GraphState(2, 0)))
                .isInstanceOf(NullPointerException.class);

        assertThat(first.ask(Graph::model)).isNull();
        assertThat(second.ask(Graph::model)).isNotNull();
    }

    private Stream<TenantIndex> held(IndexCache cache) {
        return Stream.of(first, second, third)
                .map(index -> cache.find(index.tenant))
                .filter(Objects::nonNull);
    }

    private static TenantIndex index(String tenant) {
        return new TenantIndex(new TenantId(tenant), new TupleIndex(), Model.of(List.of()), new GraphState(1, 0));
    }
}
