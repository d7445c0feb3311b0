package dev.gatebook.persistence.shared.database;

import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Value;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** SQL put together from fixed fragments. Values only ever travel as parameters. */
public final class Query {
    private final StringBuilder sql = new StringBuilder();
    private final List<Object> arguments = new ArrayList<>();

    private Query() {}

    public static Query of(String fragment, Object... values) {
        return new Query().append(fragment, values);
    }

    /** Each {@code ?} in the fragment stands for the next value. */
    public Query append(String fragment, Object... values) {
        String[] pieces = fragment.split("\\?", -1);
        sql.append(' ').append(pieces[0]);
        for (int index = 1; index < pieces.length; index++) {
            Object value = plain(values[index - 1]);
            arguments.add(value instanceof String text ? Input.storable("A value of the request", text) : value);
            sql.append('$').append(arguments.size()).append(pieces[index]);
        }
        return this;
    }

    /** Adds the condition unless its value is absent. */
    public Query and(String condition, @Nullable Object value) {
        return value == null ? this : append("AND " + condition, value);
    }

    /** Keeps the rows whose {@code search} column, made by {@link #searchText}, holds the text. */
    public Query andContains(@Nullable String text) {
        return and(
                "search LIKE ?",
                text == null ? null : "%" + searchText(Stream.of(text)).replaceAll("[\\\\%_]", "\\\\$0") + "%");
    }

    public static String searchText(Stream<? extends @Nullable Object> parts) {
        String text = parts.filter(Objects::nonNull)
                .map(part -> plain(part).toString())
                .collect(Collectors.joining("\n"));
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    /** Ends the query with keyset paging on a unique column. */
    public Query page(String column, PageRequest page) {
        return and(column + " > ?", page.after()).append("ORDER BY " + column + " LIMIT ?", page.rowsToFetch());
    }

    String sql() {
        return sql.toString();
    }

    String sqlForJdbc() {
        return sql().replaceAll("\\$[0-9]+", "?");
    }

    List<Object> arguments() {
        return arguments;
    }

    static Object plain(Object value) {
        if (value instanceof Value text) {
            return text.value();
        }
        // Cut, not rounded, so that a time compares in SQL as it does in Java.
        return value instanceof Instant time
                ? time.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC)
                : value;
    }
}
