package dev.gatebook.persistence.permissions.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.evaluation.TupleSource;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TupleIndexTest {
    private final TupleIndex index = new TupleIndex();
    private final Graph graph = new MemoryGraph(index, Model.of(List.of()), Long.MAX_VALUE);

    @Test
    void afterRandomChangesItHoldsWhatAPlainSetHoldsInBothDirections() {
        Random random = new Random(5);
        Set<Tuple> expected = new HashSet<>();
        for (int step = 1; step <= 30_000; step++) {
            String id = Integer.toString(random.nextInt(30));
            SubjectRef subject = random.nextBoolean()
                    ? new SubjectRef("user", "u" + random.nextInt(400), null)
                    : new SubjectRef("doc", Integer.toString(random.nextInt(30)), random.nextBoolean() ? "r0" : null);
            Tuple tuple = new Tuple(new ResourceRef("doc", id), "r" + random.nextInt(2), subject);
            int dice = random.nextInt(20);
            if (dice == 0) {
                index.delete(subject.type(), subject.id());
                expected.removeIf(held ->
                        Stream.of(held.resource(), held.subject().asResource()).anyMatch(subject.asResource()::equals));
            } else if (dice < 8 && !expected.isEmpty()) {
                Tuple held = expected.stream()
                        .skip(random.nextInt(expected.size()))
                        .findFirst()
                        .orElseThrow();
                Stream.of(held, tuple).forEach(index::remove);
                expected.removeAll(List.of(held, tuple));
            } else {
                index.add(tuple);
                expected.add(tuple);
            }
            if (step % 500 == 0) {
                assertThat(forwards())
                        .hasSameSizeAs(expected)
                        .hasSameElementsAs(backwards())
                        .allMatch(expected::contains);
            }
        }
    }

    @Test
    void whatComesAndGoesLeavesNothingBehind() {
        LongConsumer churn = round -> {
            IntStream.range(0, 1000)
                    .forEach(user -> index.add(new Tuple(
                            new ResourceRef("doc", "d" + round),
                            "r0",
                            new SubjectRef("user", round + "-" + user, null))));
            index.delete("doc", "d" + round);
        };
        churn.accept(0);
        long bytes = index.bytes();

        LongStream.range(1, 20).forEach(churn);

        assertThat(index.bytes()).isEqualTo(bytes);
    }

    private List<Tuple> forwards() {
        List<Tuple> found = new ArrayList<>();
        for (String id : graph.resources("doc", "", 100)) {
            Stream.of("r0", "r1")
                    .forEach(relation -> graph.eachSubject(
                            graph.find("doc", id),
                            relation,
                            (node, set) -> found.add(new Tuple(
                                    new ResourceRef("doc", id),
                                    relation,
                                    new SubjectRef(graph.typeOf(node), graph.idOf(node), set)))));
        }
        return found;
    }

    private List<Tuple> backwards() {
        List<Tuple> found = new ArrayList<>();
        for (int number = 0; number < 430; number++) {
            String type = number < 30 ? "doc" : "user";
            String id = number < 30 ? Integer.toString(number) : "u" + (number - 30);
            if (graph.find(type, id) != TupleSource.NONE) {
                graph.eachUse(
                        graph.find(type, id),
                        (node, relation, set) -> found.add(new Tuple(
                                new ResourceRef("doc", graph.idOf(node)), relation, new SubjectRef(type, id, set))));
            }
        }
        return found;
    }
}
