package dev.gatebook.persistence.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Blocking statements. Never call these on an event loop. */
public final class Jdbc {
    private Jdbc() {}

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Runs one statement on a pooled connection, in a transaction of its own. */
    public static <T> List<T> list(Database database, String sql, RowReader<T> reader, @Nullable Object... arguments) {
        try (Connection connection = database.jdbc().getConnection()) {
            return list(connection, sql, reader, arguments);
        } catch (SQLException failure) {
            throw translate(failure);
        }
    }

    public static <T> List<T> list(
            Connection connection, String sql, RowReader<T> reader, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> results = new ArrayList<>();
                while (rows.next()) {
                    results.add(reader.read(rows));
                }
                return results;
            }
        }
    }

    public static int update(Connection connection, String sql, @Nullable Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            return statement.executeUpdate();
        }
    }

    public static void bind(PreparedStatement statement, @Nullable Object... arguments) throws SQLException {
        for (int index = 0; index < arguments.length; index++) {
            statement.setObject(index + 1, arguments[index] == null ? null : Query.plain(arguments[index]));
        }
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    /** A lost connection, exhausted resources or a shutdown is a 503. Anything else is a fault of ours. */
    public static RuntimeException translate(SQLException failure) {
        return isOutage(failure.getSQLState()) ? Database.UNAVAILABLE : new IllegalStateException(failure);
    }

    public static boolean isOutage(@Nullable String sqlState) {
        return sqlState == null
                || Stream.of("08", "53", "57", "58", "25P03", "25006").anyMatch(sqlState::startsWith);
    }
}
