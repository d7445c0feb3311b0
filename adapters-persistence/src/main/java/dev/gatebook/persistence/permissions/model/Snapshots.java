package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Reads one state of a tenant's graph from PostgreSQL, in a transaction that sees no later write. Its methods block. */
@Component
public class Snapshots {
    public record Snapshot(Connection connection, TenantId tenant, GraphState state, Model model) {}

    public interface Reader<T> {
        T read(Snapshot snapshot) throws SQLException;
    }

    private final Database database;
    private final Models models;

    Snapshots(Database database, Models models) {
        this.database = database;
        this.models = models;
    }

    public <T> T read(TenantId tenant, Reader<T> reader) {

        return Jdbc.with(database, connection -> {
            Jdbc.beginSnapshot(connection);
            GraphState state = Jdbc.list(
                            connection, GraphState.QUERY, row -> new GraphState(row.getLong(1), row.getLong(2)), tenant)
                    .get(0);
            return reader.read(new Snapshot(
                    connection,
                    tenant,
                    state,
                    models.current(connection, tenant).model()));
        });
    }

    public <T> T ask(TenantId tenant, Function<Graph, T> question) {
        return read(tenant, snapshot -> question.apply(new StoredGraph(snapshot)));
    }
}
