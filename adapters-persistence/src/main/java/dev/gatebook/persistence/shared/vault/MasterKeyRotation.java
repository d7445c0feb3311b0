package dev.gatebook.persistence.shared.vault;

import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.database.NodeFence;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Wraps every key of the vault anew, in one transaction. */
public final class MasterKeyRotation {
    private static final int BATCH = 1000;

    private MasterKeyRotation() {}

    /** It does nothing where the new key is already in use, so an interrupted rotation can be run again. */
    public static void run(Connection connection, MasterKey old, MasterKey next) throws SQLException {
        connection.setAutoCommit(false);
        NodeFence.shutOut(connection);
        String check = MasterKey.checkIn(connection);
        if (next.fits(check)) {
            connection.rollback();
        } else {
            old.requireFits(check);
            rewrap(connection, old, next);
            Jdbc.update(
                    connection, "UPDATE installation SET value = ? WHERE name = ?", next.newCheck(), MasterKey.CHECK);
            connection.commit();
        }
        connection.setAutoCommit(true);
        // Dead rows would still open with the old key.
        Jdbc.update(connection, "VACUUM (FULL) vault_keys");
    }

    private static void rewrap(Connection connection, MasterKey old, MasterKey next) throws SQLException {
        try (PreparedStatement update =
                connection.prepareStatement("UPDATE vault_keys SET wrapped = ? WHERE chain_id = ? AND id = ?")) {
            Jdbc.each(connection, "SELECT * FROM vault_keys", row -> {
                String chain = row.getString("chain_id");
                String id = row.getString("id");
                String label = KeyName.label(chain, id, row.getString("kind"), row.getString("owner"));
                Jdbc.bind(update, next.wrap(old.unwrap(row.getBytes("wrapped"), label), label), chain, id);
                update.addBatch();
                if (row.getRow() % BATCH == 0) {
                    update.executeBatch();
                }
            });
            update.executeBatch();
        }
    }
}
