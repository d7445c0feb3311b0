package dev.gatebook.persistence.audit.backup;

import dev.gatebook.application.audit.backup.RestoreOrder;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.postgresql.PGConnection;

/** Loads a backup into an empty database, in one transaction that also leaves an order for the next start. */
public final class Restore {
    static final String ORDER = "restore_order";

    private Restore() {}

    /** The database must have the backup's schema. Answers how many of the erased users the backup holds. */
    public static int load(Connection connection, Path backup, boolean moved, Set<String> erased)
            throws SQLException, IOException {
        Manifest manifest = Manifest.of(backup);
        connection.setAutoCommit(false);
        Jdbc.update(connection, "LOCK installation");
        if (!Jdbc.list(connection, "SELECT 1 FROM installation UNION SELECT 1 FROM chains", row -> true)
                .isEmpty()) {
            throw new CannotStart("A restore needs an empty database, and this one holds a Gatebook.");
        }
        List<String> tables = Backup.tablesIn(connection);
        // Unlike ZipFile, it checks each entry's CRC.
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(backup)))) {
            zip.getNextEntry();
            for (String table : manifest.tables()) {
                ZipEntry entry = zip.getNextEntry();
                if (entry == null || !entry.getName().equals(table) || !tables.equals(manifest.tables())) {
                    throw new ZipException("it does not hold the tables of its schema");
                }
                connection.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY " + table + " FROM STDIN", zip);
            }
        }
        if (!moved) {
            Jdbc.update(connection, "DELETE FROM slots WHERE kind = ANY (?)", (Object)
                    RestoreOrder.PROOFS.toArray(String[]::new));
        }
        String[] ids = erased.toArray(String[]::new);
        List<String> erasures = Jdbc.list(
                connection,
                "SELECT tenant_id, id FROM users WHERE id = ANY (?) UNION SELECT tenant_id, id FROM deleted_users WHERE alias IS NULL AND id = ANY (?)",
                row -> row.getString(1) + " " + row.getString(2),
                ids,
                ids);
        Jdbc.update(
                connection,
                "INSERT INTO installation VALUES (?, ?)",
                ORDER,
                manifest.madeAt() + " " + moved + "\n" + String.join("\n", erasures));
        Jdbc.update(connection, "ANALYZE " + String.join(", ", tables));
        connection.commit();
        return erasures.size();
    }

    /** The order of a restore that no start has completed. */
    public static Optional<RestoreOrder> waiting(Database database) {
        return Jdbc.list(database, "SELECT value FROM installation WHERE name = ?", row -> row.getString(1), ORDER)
                .stream()
                .findFirst()
                .map(text -> {
                    List<String[]> lines =
                            text.lines().map(line -> line.split(" ", 2)).toList();
                    return new RestoreOrder(
                            Instant.parse(lines.get(0)[0]),
                            Boolean.parseBoolean(lines.get(0)[1]),
                            lines.stream()
                                    .skip(1)
                                    .map(line -> new RestoreOrder.Erasure(new TenantId(line[0]), new UserId(line[1])))
                                    .toList());
                });
    }

    public static void completed(Database database) {
        Jdbc.with(database, connection -> Jdbc.update(connection, "DELETE FROM installation WHERE name = ?", ORDER));
    }
}
