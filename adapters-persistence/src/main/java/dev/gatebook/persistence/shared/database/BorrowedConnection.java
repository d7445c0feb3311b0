package dev.gatebook.persistence.shared.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;

/** A connection that stands in for the pool of {@link Reads}, on the thread that owns it. */
record BorrowedConnection(Connection connection) {
    <T> List<T> list(Query query, Function<Columns, T> mapper) {
        try {
            return Jdbc.list(
                    connection,
                    query.sqlForJdbc(),
                    row -> mapper.apply(new Columns(row)),
                    query.arguments().toArray());
        } catch (SQLException failure) {
            throw Jdbc.translate(failure);
        }
    }
}
