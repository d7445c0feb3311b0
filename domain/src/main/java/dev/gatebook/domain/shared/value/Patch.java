package dev.gatebook.domain.shared.value;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An edit: the fields that a caller named, and their values. A field that is named without a value returns to its default. */
public record Patch<T>(T values, Set<String> fields) {
    public <V> @Nullable V pick(String field, Function<T, @Nullable V> sent, @Nullable V current) {
        return fields.contains(field) ? sent.apply(values) : current;
    }

    public @Nullable List<String> pickList(
            String field, Function<T, @Nullable List<String>> sent, List<? extends Value> current) {
        return pick(field, sent, current.stream().map(Value::value).toList());
    }
}
