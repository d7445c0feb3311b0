package dev.gatebook.persistence.shared.database;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.value.Choice;
import io.r2dbc.spi.Readable;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row of a query, read by column name. */
public final class Columns {
    interface Row {
        <T> @Nullable T get(String column, Class<T> type);
    }

    private final Row row;

    Columns(Readable row) {
        this.row = row::get;
    }

    Columns(ResultSet columns) {
        this.row = new Row() {
            @Override
            public <T> @Nullable T get(String column, Class<T> type) {
                try {
                    Object value = columns.getObject(column);
                    if (value instanceof Array array) {
                        return type.cast(array.getArray());
                    }
                    return type.cast(value != null && type == Instant.class ? Jdbc.instant(columns, column) : value);
                } catch (SQLException failure) {
                    throw Jdbc.translate(failure);
                }
            }
        };
    }

    public <T> T get(String column, Class<T> type) {
        return requireNonNull(row.get(column, type), column);
    }

    public <T> @Nullable T optional(String column, Class<T> type) {
        return row.get(column, type);
    }

    public <T> @Nullable T optional(String column, Function<String, T> wrapper) {
        String text = row.get(column, String.class);
        return text == null ? null : wrapper.apply(text);
    }

    public String text(String column) {
        return get(column, String.class);
    }

    public boolean flag(String column) {
        return get(column, Boolean.class);
    }

    public Instant time(String column) {
        return get(column, Instant.class);
    }

    public <E extends Choice> E choice(String column, Class<E> type) {
        return Choice.find(type, text(column)).orElseThrow();
    }

    public <T> List<T> list(String column, Function<String, T> wrapper) {
        return Arrays.stream(get(column, String[].class)).map(wrapper).toList();
    }
}
