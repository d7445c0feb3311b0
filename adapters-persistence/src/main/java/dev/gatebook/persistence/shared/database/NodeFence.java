package dev.gatebook.persistence.shared.database;

import java.sql.Connection;
import java.sql.SQLException;

/** Keeps nodes and a change of the master key apart. Each pooled connection holds a shared lock, and only opens while the key is the one that its node started with. So not even a node that was cut off during a rotation can store a key that nobody can unwrap. */
public final class NodeFence {
    private static final int LOCK = 0x6761_7465;
    private static final String ROTATIONS =
            "coalesce((SELECT value::int FROM installation WHERE name = 'rotations'), 0)";

    private NodeFence() {}

    /** What each of a starting node's connections runs first. */
    static String entry(Connection connection) throws SQLException {
        return """
SELECT pg_advisory_lock_shared(%d);
DO $$ BEGIN IF %s <> %d THEN
    RAISE 'The master key has changed. Start this node again with the new one.' USING ERRCODE = '57P03';
END IF; END $$""".formatted(
                        LOCK,
                        ROTATIONS,
                        Jdbc.list(connection, "SELECT " + ROTATIONS, row -> row.getInt(1))
                                .get(0));
    }

    public static boolean anyNodeRuns(Connection connection) throws SQLException {
        return !Jdbc.list(
                        connection,
                        "SELECT 1 FROM pg_locks l JOIN pg_database d ON d.oid = l.database WHERE d.datname = current_database() AND locktype = 'advisory' AND objid::bigint = ?",
                        row -> true,
                        LOCK)
                .isEmpty();
    }

    /** Once this transaction commits, each node that has started before is shut out. */
    public static void shutOut(Connection connection) throws SQLException {
        if (!Jdbc.list(connection, "SELECT pg_try_advisory_xact_lock(?::bigint)", row -> row.getBoolean(1), LOCK)
                .get(0)) {
            throw new CannotStart("Gatebook is running on this database: stop every node first.");
        }
        Jdbc.update(
                connection,
                "INSERT INTO installation VALUES ('rotations', (" + ROTATIONS
                        + " + 1)::text) ON CONFLICT (name) DO UPDATE SET value = excluded.value");
    }
}
