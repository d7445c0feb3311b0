package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ForeignGrantsIT {
    private final DatabaseAddress database = DatabaseAddress.parse(TestPostgres.newDatabase());
    private final String web = "web_" + UUID.randomUUID().toString().replace("-", "");
    private final String reader = web + "_reader";

    @Test
    void aRoleThatGetsEveryNewTableGetsNoneOfOurs() throws SQLException {
        run(
                "CREATE ROLE " + web,
                "ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO " + web + ", PUBLIC");

        Database.migrate(database, "latest");

        assertThat(tablesOpenTo(web)).isEmpty();
    }

    @Test
    void aStartRepairsEarlierTablesAndLeavesOtherProgramsAndDeliberateGrantsAlone() throws SQLException {
        Database.migrate(database, "latest");
        run(
                "CREATE ROLE " + web,
                "CREATE ROLE " + reader,
                "ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO " + web,
                "CREATE TABLE todos (id int)",
                "GRANT ALL ON ALL TABLES IN SCHEMA public TO " + web,
                "GRANT SELECT ON chains TO " + reader);

        Database.migrate(database, "latest");

        assertThat(tablesOpenTo(web)).containsExactly("todos");
        assertThat(tablesOpenTo(reader)).containsExactly("chains");
    }

    private List<String> tablesOpenTo(String role) throws SQLException {
        try (Connection connection = database.dataSource().getConnection()) {
            return Jdbc.list(
                    connection,
                    "SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND has_table_privilege(?, oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE')",
                    row -> row.getString(1),
                    role);
        }
    }

    private void run(String... statements) throws SQLException {
        try (Connection connection = database.dataSource().getConnection()) {
            for (String statement : statements) {
                Jdbc.update(connection, statement);
            }
        }
    }
}
