package dev.gatebook.bootstrap.server;

import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import dev.gatebook.persistence.shared.embedded.EmbeddedPostgres;
import dev.gatebook.persistence.shared.vault.MasterKey;
import dev.gatebook.persistence.shared.vault.MasterKeyRotation;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** The database, for a command that works on it directly. The embedded one is started unless a server runs it. */
public final class Storage implements AutoCloseable {
    private final ServerConfig config;
    private final DataFolder folder;
    private final @Nullable Closeable lock;
    private final @Nullable EmbeddedPostgres postgres;
    private final DatabaseAddress address;

    /** Work that may fail on a file or on the database. */
    public interface Work {
        void run(Storage storage) throws IOException, SQLException;
    }

    private Storage(ServerConfig config) throws IOException {
        this.config = config;
        this.folder = new DataFolder(config.dataFolder());
        DatabaseAddress outside = config.database();
        this.lock = outside == null ? folder.tryLock() : null;
        this.postgres = lock == null ? null : EmbeddedPostgres.start(config.dataFolder());
        this.address = outside != null
                ? outside
                : postgres != null ? postgres.address() : EmbeddedPostgres.runningIn(config.dataFolder());
    }

    public static void useExisting(ServerConfig config, Work work) {
        if (config.database() == null && !EmbeddedPostgres.existsIn(config.dataFolder())) {
            throw new CannotStart("There is no database in " + config.dataFolder()
                    + ": name one with --data-dir or GATEBOOK_DATABASE_URL.");
        }
        use(config, work);
    }

    public static void use(ServerConfig config, Work work) {
        try (Storage storage = new Storage(config)) {
            work.run(storage);
        } catch (IOException failure) {
            throw new CannotStart("A file cannot be used: " + Server.reason(failure) + ".", failure);
        } catch (SQLException failure) {
            throw new CannotStart("The database says: " + Database.summary(failure), failure);
        }
    }

    /** It never makes one. */
    public static MasterKey masterKeyOf(ServerConfig config) throws IOException {
        return config.masterKey() != null
                ? config.masterKey()
                : new DataFolder(config.dataFolder()).existingMasterKey();
    }

    public DatabaseAddress address() {
        return address;
    }

    public Connection connect() throws SQLException {
        return address.dataSource().getConnection();
    }

    /** A node that opens no port and runs no job. */
    public Server silentNode() throws IOException, SQLException {
        MasterKey key = masterKeyOf(config);
        try (Connection connection = connect()) {
            key.requireFits(MasterKey.checkIn(connection));
        }
        return Server.silent(config.on(address, key));
    }

    /** The new key is on disk before the database needs it, and an interrupted rotation takes that one up again. Answers with a copy of the old key, which earlier backups need. */
    public Path rotateKeyFile() throws IOException, SQLException {
        if (config.database() == null && lock == null) {
            throw new CannotStart("The data folder is in use by another Gatebook: stop every node first.");
        }
        Path file = folder.keyFile();
        Path next = folder.nextKeyFile();
        if (!Files.exists(next)) {
            PrivateFiles.write(next, MasterKey.generate() + "\n");
        }
        rotate(DataFolder.read(next));
        Path old = file.resolveSibling(
                "master.key.until-" + Clock.systemUTC().instant().getEpochSecond());
        PrivateFiles.write(old, Files.readString(file, StandardCharsets.ISO_8859_1));
        PrivateFiles.rename(next, file);
        return old;
    }

    public void rotate(MasterKey next) throws IOException, SQLException {
        try (Connection connection = connect()) {
            MasterKeyRotation.run(connection, masterKeyOf(config), next);
        }
    }

    @Override
    public void close() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
        if (lock != null) {
            lock.close();
        }
    }
}
