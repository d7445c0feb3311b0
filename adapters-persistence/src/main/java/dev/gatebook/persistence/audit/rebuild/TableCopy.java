package dev.gatebook.persistence.audit.rebuild;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * A chain's rows in a table that serves, beside their scratch copy. Rows are compared whole, as text. It blocks.
 *
 * @param column the one that holds the chain's id
 */
record TableCopy(Connection connection, String schema, String table, String column, ChainId chain) {
    /** The session's plans are pinned to look-ups by key, which these statements are not. */
    private static final String WHOLE_TABLES =
            "SET LOCAL enable_seqscan = on; SET LOCAL enable_nestloop = off; SET LOCAL work_mem = '64MB'";

    boolean differs() throws SQLException {
        Jdbc.update(connection, WHOLE_TABLES);
        return !Jdbc.list(
                        connection,
                        "SELECT 1 FROM (" + served() + ") served (line) FULL JOIN (" + rebuilt()
                                + ") rebuilt (line) ON served.line = rebuilt.line WHERE served.line IS NULL OR rebuilt.line IS NULL LIMIT 1",
                        row -> true,
                        chain)
                .isEmpty();
    }

    /** Writes only the rows that differ. */
    void correct() throws SQLException {
        if (differs()) {
            Jdbc.update(
                    connection,
                    "DELETE FROM " + live() + " l WHERE " + column + " = ? AND NOT EXISTS (" + rebuilt()
                            + " WHERE r::text = l::text)",
                    chain);
            Jdbc.update(
                    connection,
                    "INSERT INTO " + live() + " SELECT * FROM pg_temp." + table + " r WHERE NOT EXISTS (" + served()
                            + " AND l::text = r::text)",
                    chain);
        }
    }

    private String live() {
        return schema + "." + table;
    }

    private String served() {
        return "SELECT l::text FROM " + live() + " l WHERE l." + column + " = ?";
    }

    private String rebuilt() {
        return "SELECT r::text FROM pg_temp." + table + " r";
    }
}
