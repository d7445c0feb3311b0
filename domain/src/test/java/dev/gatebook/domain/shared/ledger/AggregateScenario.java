package dev.gatebook.domain.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.axonframework.test.aggregate.TestExecutor;
import org.axonframework.test.matchers.Matchers;

/** Axon's fixture, made strict: by itself it takes a refused command for one that had nothing to record. */
public record AggregateScenario(Class<?> aggregate) {
    /** A list among the events stands for its items. */
    public Given given(Object... events) {
        List<?> history = Stream.of(events)
                .<Object>flatMap(event -> event instanceof List<?> many ? many.stream() : Stream.of(event))
                .toList();
        return new Given(new AggregateTestFixture<>(aggregate).given(history));
    }

    public record Given(TestExecutor<?> fixture) {
        public Then when(Object command) {
            return new Then(fixture.when(command));
        }
    }

    public record Then(ResultValidator<?> result) {
        public Then records(Object... events) {
            result.expectSuccessfulHandlerExecution().expectEvents(events);
            return this;
        }

        public Then recordsNothing() {
            return records();
        }

        public void answers(Object outcome) {
            result.expectResultMessagePayload(outcome);
        }

        public void refuses(String code) {
            assertThat(refusal().code()).isEqualTo(code);
        }

        public void refuses(String code, String field) {
            assertThat(refusal()).extracting(Refusal::code, Refusal::field).containsExactly(code, field);
        }

        private Refusal refusal() {
            List<Refusal> caught = new ArrayList<>();
            result.expectException(
                            Matchers.matches(failure -> failure instanceof Refusal refusal && caught.add(refusal)))
                    .expectNoEvents();
            return caught.get(0);
        }
    }
}
