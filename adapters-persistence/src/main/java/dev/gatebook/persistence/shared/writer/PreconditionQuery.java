package dev.gatebook.persistence.shared.writer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Never;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Checks all of a batch's preconditions that have a {@link PreconditionSql}, in one query. */
@Component
class PreconditionQuery implements PreconditionChecker {
    private static final String START = """
        SELECT g.n FROM unnest(?::int[], ?::text[], ?::text[], ?::text[], ?::text[]) WITH ORDINALITY g (type, chain, a0, a1, a2, n)
        WHERE CASE g.type""";

    private final List<PreconditionSql> conditions;
    private final Map<Class<?>, Integer> numbers;

    PreconditionQuery(List<PreconditionSql.Source> sources) {
        this.conditions = Stream.concat(
                        Stream.of(PreconditionSql.of(Never.class, "false")),
                        sources.stream().flatMap(source -> source.conditions().stream()))
                .toList();
        this.numbers = IntStream.range(0, conditions.size())
                .boxed()
                .collect(Collectors.toUnmodifiableMap(
                        number -> conditions.get(number).type(), number -> number));
    }

    @Override
    public boolean handles(Precondition precondition) {
        return numbers.containsKey(precondition.getClass());
    }

    @Override
    public Set<Requirement> failing(Connection connection, List<Requirement> requirements) throws SQLException {
        return new HashSet<>(Jdbc.list(
                connection,
                failingAmong(requirements),
                row -> requirements.get(row.getInt(1) - 1),
                requirements.stream().map(this::numberOf).toArray(Integer[]::new),
                requirements.stream()
                        .map(requirement -> requirement.chain().value())
                        .toArray(String[]::new),
                arguments(requirements, 0),
                arguments(requirements, 1),
                arguments(requirements, 2)));
    }

    /** It names only the types at hand, because each execution opens every table that a query names. */
    private String failingAmong(List<Requirement> requirements) {
        return requirements.stream()
                .map(this::numberOf)
                .distinct()
                .sorted()
                .map(number ->
                        " WHEN " + number + " THEN " + conditions.get(number).condition())
                .collect(Collectors.joining("", START, " END IS NOT TRUE"));
    }

    private int numberOf(Requirement requirement) {
        return requireNonNull(numbers.get(requirement.precondition().getClass()));
    }

    private String[] arguments(List<Requirement> requirements, int index) {
        return requirements.stream()
                .map(requirement -> conditions.get(numberOf(requirement)).argument(requirement.precondition(), index))
                .toArray(String[]::new);
    }
}
