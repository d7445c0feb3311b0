package dev.gatebook.bootstrap.server;

import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import dev.gatebook.persistence.shared.embedded.EmbeddedPostgres;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The folder that holds the embedded database, its master key and the first credentials. */
final class DataFolder {
    private final Path folder;

    DataFolder(Path folder) throws IOException {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            PrivateFiles.createFolder(folder);
        }
    }

    /** The system drops the lock when the process ends, however it ends. */
    Closeable lock() throws IOException {
        Closeable lock = tryLock();
        if (lock == null) {
            throw new CannotStart("The data folder " + folder + " is in use by another Gatebook.");
        }
        return lock;
    }

    @Nullable
    Closeable tryLock() throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("gatebook.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return null;
        }
        return channel;
    }

    /** Made only together with a new database: a second key could never open an old one. */
    MasterKey masterKey() throws IOException {
        if (Files.exists(nextKeyFile())) {
            throw new CannotStart(
                    "A change of the master key was interrupted: run `gatebook rotate-master-key` again.");
        }
        if (!Files.exists(keyFile()) && !EmbeddedPostgres.existsIn(folder)) {
            PrivateFiles.write(keyFile(), MasterKey.generate() + "\n");
        }
        return existingMasterKey();
    }

    MasterKey existingMasterKey() throws IOException {
        if (!Files.exists(keyFile())) {
            throw new CannotStart("The master key is missing: restore " + keyFile()
                    + " or set GATEBOOK_MASTER_KEY to the key that this database was created with.");
        }
        return read(keyFile());
    }

    Path keyFile() {
        return folder.resolve("master.key");
    }

    Path nextKeyFile() {
        return folder.resolve("master.key.new");
    }

    static MasterKey read(Path file) throws IOException {
        return MasterKey.parse(Files.readString(file, StandardCharsets.ISO_8859_1), file.toString());
    }
}
