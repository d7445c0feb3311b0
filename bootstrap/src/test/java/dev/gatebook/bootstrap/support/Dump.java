package dev.gatebook.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.persistence.audit.rebuild.Rebuild;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The whole database as text, with byte strings decoded so that text inside them shows. */
public final class Dump {
    public static final Set<String> NOT_PROJECTIONS = Set.of(
            "chains",
            "events",
            "vault_keys",
            "vault_secrets",
            "slots",
            "api_key_uses",
            "gaps",
            "archive_parts",
            "cursors",
            "deliveries",
            "rebuilds",
            "installation",
            "jobs",
            "flyway_schema_history");

    private Dump() {}

    public static List<String> tables(TestServer server) {
        return server.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
    }

    public static String of(TestServer server) {
        return tables(server).stream().map(table -> of(server, table)).collect(Collectors.joining());
    }

    public static String of(TestServer server, String table) {
        StringBuilder dump = new StringBuilder();
        try (Connection connection = server.connect()) {
            Jdbc.list(connection, "SELECT * FROM " + table, row -> {
                for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                    dump.append(
                                    row.getObject(column) instanceof byte[] bytes
                                            ? new String(bytes, UTF_8)
                                            : row.getString(column))
                            .append('\n');
                }
                return true;
            });
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
        return dump.toString();
    }

    /** The tables that have a row under this tenant's chain. */
    public static List<String> tablesWithRowsOf(TestTenant tenant) {
        return tables(tenant.server()).stream()
                .filter(table -> !tenant.server()
                                .sql(
                                        "SELECT 1 FROM " + table + " t WHERE t::text ~ ? LIMIT 1",
                                        table.equals("jobs") ? tenant.id() + "/" : "^\\(" + tenant.id() + ",")
                                .isEmpty()
                        && !table.equals("tenants"))
                .toList();
    }

    /** Each projection's rows that name the tenant. */
    public static List<List<String>> projections(TestTenant tenant) {
        return tenant.server().part(Rebuild.class).tables().keySet().stream()
                .map(table -> tenant.server()
                        .sql(
                                "SELECT t::text FROM " + table + " t WHERE strpos(t::text, ?) > 0 ORDER BY 1",
                                tenant.id()))
                .toList();
    }

    /** Every row of every projection, each with its table's name first. */
    public static List<String> projections(DatabaseAddress database) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection connection = database.dataSource().getConnection()) {
            for (String table : Jdbc.list(
                    connection,
                    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1",
                    row -> row.getString(1))) {
                if (!NOT_PROJECTIONS.contains(table)) {
                    rows.addAll(Jdbc.list(
                            connection,
                            "SELECT t::text FROM " + table + " t ORDER BY 1",
                            row -> table + row.getString(1)));
                }
            }
        }
        return rows;
    }
}
