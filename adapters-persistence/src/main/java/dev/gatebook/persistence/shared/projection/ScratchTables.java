package dev.gatebook.persistence.shared.projection;

import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.json.Sealing;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A connection on which every projection's table is hidden by an empty temporary one of the same name. Replaying
 * events there runs the projections' own SQL and touches nothing that serves. The tables go with the connection. It blocks.
 */
public final class ScratchTables implements AutoCloseable {
    private final Connection connection;

    private ScratchTables(Connection connection) {
        this.connection = connection;
    }

    public static ScratchTables open(Database database, Collection<String> tables, Duration patience)
            throws SQLException {
        ScratchTables scratch = new ScratchTables(database.connectAlone(patience));
        try {
            Jdbc.update(
                    scratch.connection,
                    "SET temp_buffers = '64MB'; "
                            + tables.stream()
                                    .map(table ->
                                            "CREATE TEMPORARY TABLE " + table + " (LIKE " + table + " INCLUDING ALL)")
                                    .collect(Collectors.joining("; ")));
            return scratch;
        } catch (SQLException failure) {
            scratch.close();
            throw failure;
        }
    }

    public Connection connection() {
        return connection;
    }

    /** One projection after another. They share no table, and so more of their statements repeat and travel together. */
    public void replay(Collection<Projection> projections, List<StoredEvent> rows, Sealing.Opener keys)
            throws SQLException {
        List<RecordedEvent> events = rows.stream()
                .map(row -> new RecordedEvent(
                        row.chain(),
                        row.position(),
                        row.occurredAt(),
                        row.body().decode(keys)))
                .toList();
        for (Projection projection : projections) {
            Statements sql = new Statements();
            events.forEach(event -> projection.apply(event, sql));
            sql.flush(connection);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
