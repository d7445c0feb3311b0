package dev.gatebook.persistence.shared.writer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.value.Value;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * The SQL condition under which a type of precondition holds. In it, {@code :chain} is the write's chain, and {@code :name}
 * is the record's component of that name, as text. A list's items have spaces between them.
 */
public final class PreconditionSql {
    static final int MAX_ARGUMENTS = 3;
    private static final Pattern PARAMETER = Pattern.compile("(?<!:):(\\w+)");

    /** A feature's conditions. Each one that is a component is found at the start. */
    public interface Source {
        List<PreconditionSql> conditions();
    }

    private final Class<?> type;
    private final List<Method> accessors;
    private final String condition;

    private PreconditionSql(Class<?> type, String condition) {
        this.type = type;
        this.accessors = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getAccessor)
                .toList();
        if (accessors.size() > MAX_ARGUMENTS) {
            throw new IllegalArgumentException(type.getName() + " has more than " + MAX_ARGUMENTS + " components");
        }
        accessors.forEach(ReflectionUtils::makeAccessible);
        this.condition = PARAMETER.matcher(condition).replaceAll(parameter -> column(parameter.group(1)));
    }

    public static <P extends Record & Precondition> PreconditionSql of(Class<P> type, String condition) {
        return new PreconditionSql(type, condition);
    }

    /** The tenant has no such row. It is not written with EXISTS, which the planner may turn into a scan of the whole table. */
    public static String none(String table, String where) {
        return "((SELECT 1 FROM " + table + " WHERE tenant_id = :chain AND " + where + " LIMIT 1) IS NULL)";
    }

    /** The tenant has such a row. */
    public static String some(String table, String where) {
        return "NOT " + none(table, where);
    }

    Class<?> type() {
        return type;
    }

    String condition() {
        return condition;
    }

    String argument(Precondition precondition, int index) {
        Object value = index < accessors.size() ? ReflectionUtils.invokeMethod(accessors.get(index), precondition) : "";
        return value instanceof List<?> items
                ? items.stream().map(PreconditionSql::text).collect(Collectors.joining(" "))
                : text(value);
    }

    private String column(String parameter) {
        int index = accessors.stream().map(Method::getName).toList().indexOf(parameter);
        if (index < 0 && !parameter.equals("chain")) {
            throw new IllegalArgumentException(type.getName() + " has no component " + parameter);
        }
        return index < 0 ? "g.chain" : "g.a" + index;
    }

    private static String text(@Nullable Object value) {
        return value instanceof Value typed
                ? typed.value()
                : requireNonNull(value).toString();
    }
}
