package dev.gatebook.persistence.shared.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Blocking statements by {@link JdbcClient}, with typed values as arguments. Never call these on an event loop. */
public final class Jdbc {
    private static final int ROWS_AT_A_TIME = 1000;

    private Jdbc() {}

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface Work<T> {
        T run(Connection connection) throws SQLException;
    }

    /** Lends the work a pooled connection. */
    public static <T> T with(Database database, Work<T> work) {
        try (Connection connection = database.jdbc().getConnection()) {
            return work.run(connection);
        } catch (SQLException failure) {
            throw translate(failure);
        }
    }

    /** Begins a transaction that sees no later write. The pool ends it when the connection returns. */
    public static void beginSnapshot(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        update(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
    }

    /** Runs one statement on a pooled connection, in a transaction of its own. */
    public static <T> List<T> list(Database database, String sql, RowReader<T> reader, @Nullable Object... arguments) {
        return with(database, connection -> list(connection, sql, reader, arguments));
    }

    /** Inside a transaction, only some rows at a time are in memory. */
    public static void each(
            Connection connection, String sql, RowCallbackHandler visitor, @Nullable Object... arguments)
            throws SQLException {
        run(connection, sql, arguments, statement -> {
            statement.withFetchSize(ROWS_AT_A_TIME).query(visitor);
            return true;
        });
    }

    public static <T> List<T> list(
            Connection connection, String sql, RowReader<T> reader, @Nullable Object... arguments) throws SQLException {
        return run(
                connection,
                sql,
                arguments,
                statement -> statement.query((row, number) -> reader.read(row)).list());
    }

    public static int update(Connection connection, String sql, @Nullable Object... arguments) throws SQLException {
        return run(connection, sql, arguments, JdbcClient.StatementSpec::update);
    }

    /** For batches, which JdbcClient does not send. */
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

    /** Libraries wrap the driver's failures. Empty if this is none of those. */
    public static @Nullable String stateOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException driver) {
                return driver.getSQLState();
            }
        }
        return "";
    }

    public static boolean isOutage(@Nullable String sqlState) {
        return sqlState == null
                || Stream.of("08", "53", "57", "58", "25P03", "25006").anyMatch(sqlState::startsWith);
    }

    /** No connection could be made, or the server is starting or stopping. */
    public static boolean isUnreachable(@Nullable String sqlState) {
        return "08001".equals(sqlState) || "08006".equals(sqlState) || "57P03".equals(sqlState);
    }

    /** It throws the driver's own failure, since callers tell a conflict from an outage by its SQL state. */
    private static <T> T run(
            Connection connection, String sql, @Nullable Object[] arguments, Function<JdbcClient.StatementSpec, T> how)
            throws SQLException {
        JdbcClient.StatementSpec statement = JdbcClient.create(new SingleConnectionDataSource(connection, false))
                .sql(sql);
        for (Object argument : arguments) {
            statement.param(argument == null ? null : Query.plain(argument));
        }
        try {
            return how.apply(statement);
        } catch (DataAccessException failure) {
            if (failure.getCause() instanceof SQLException driver) {
                throw driver;
            }
            throw failure;
        }
    }
}
