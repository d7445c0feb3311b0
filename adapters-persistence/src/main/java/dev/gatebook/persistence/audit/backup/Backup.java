package dev.gatebook.persistence.audit.backup;

import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.database.NodeFence;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** Writes one snapshot of every table into a ZIP file, in the text form of COPY. It blocks no write. */
public final class Backup {
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'gatebook-'yyyyMMdd-HHmmss-SSS'.zip'").withZone(ZoneOffset.UTC);

    private Backup() {}

    /** After a crash the file is whole or absent. */
    public static Path write(Connection connection, Path folder, Instant now, Duration life)
            throws SQLException, IOException {
        Jdbc.beginSnapshot(connection);
        String keyCheck = MasterKey.checkIn(connection);
        if (!Jdbc.list(connection, "SELECT 1 FROM installation WHERE name = ?", row -> true, Restore.ORDER)
                .isEmpty()) {
            throw new CannotStart("This database has just been restored: start Gatebook on it before the next backup.");
        }
        Manifest manifest = new Manifest(
                Jdbc.list(
                                connection,
                                "SELECT version FROM flyway_schema_history WHERE success ORDER BY installed_rank DESC LIMIT 1",
                                row -> row.getString(1))
                        .get(0),
                now,
                now.plus(life),
                NodeFence.anyNodeRuns(connection),
                keyCheck,
                tablesIn(connection));
        Path file = folder.resolve(NAME.format(now));
        Path draft = PrivateFiles.draftFor(file);
        try {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                manifest.writeTo(zip);
                for (String table : manifest.tables()) {
                    zip.putNextEntry(new ZipEntry(table));
                    BufferedOutputStream rows = new BufferedOutputStream(zip, 64 * 1024);
                    connection.unwrap(PGConnection.class).getCopyAPI().copyOut("COPY " + table + " TO STDOUT", rows);
                    rows.flush();
                }
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            ErasureList.extend(
                    folder.resolve(ErasureList.NAME),
                    Jdbc.list(
                            connection,
                            "SELECT id FROM deleted_users WHERE alias IS NOT NULL",
                            row -> row.getString(1)));
            PrivateFiles.rename(draft, file);
            return file;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Answers with those that it has deleted. What a killed backup left behind goes after a day. */
    public static List<Path> deleteExpired(Path folder, Instant now) throws IOException {
        List<Path> expired = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "{gatebook-*.zip,.gatebook-*.tmp}")) {
            for (Path file : files) {
                if (expiryOf(file).isBefore(now)) {
                    Files.delete(file);
                    expired.add(file);
                }
            }
        }
        return expired;
    }

    /** By name, which also puts vault_keys before the secrets that refer to them. */
    static List<String> tablesIn(Connection connection) throws SQLException {
        return Jdbc.list(
                connection,
                "SELECT quote_ident(tablename) FROM pg_tables WHERE schemaname = current_schema() AND tablename <> 'flyway_schema_history' AND NOT EXISTS (SELECT 1 FROM pg_depend WHERE objid = to_regclass(format('%I.%I', schemaname, tablename)) AND deptype = 'e') ORDER BY tablename COLLATE \"C\"",
                row -> row.getString(1));
    }

    private static Instant expiryOf(Path file) throws IOException {
        try {
            return file.toString().endsWith(".tmp")
                    ? Files.getLastModifiedTime(file).toInstant().plus(Duration.ofDays(1))
                    : Manifest.of(file).expiresAt();
        } catch (ZipException | EOFException unknown) {
            return Instant.MAX;
        }
    }
}
