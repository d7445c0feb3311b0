package dev.gatebook.domain.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContextModelTest {
    @Test
    void everyAggregateHasATestClassOfItsName() {
        List<Class<?>> aggregates = ContextModel.all().stream()
                .flatMap(model -> model.aggregates().stream())
                .toList();

        assertThat(aggregates).isNotEmpty();
        assertThat(aggregates)
                .filteredOn(aggregate -> !hasTests(aggregate))
                .as("aggregates without tests")
                .isEmpty();
    }

    private static boolean hasTests(Class<?> aggregate) {
        try {
            return Stream.of(Class.forName(aggregate.getName() + "Test").getDeclaredMethods())
                    .anyMatch(method -> method.isAnnotationPresent(Test.class));
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
