package dev.gatebook.bootstrap.server;

import dev.gatebook.persistence.database.CannotStart;
import dev.gatebook.persistence.database.PrivateFiles;
import dev.gatebook.persistence.embedded.EmbeddedPostgres;
import dev.gatebook.persistence.vault.MasterKey;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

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
        FileChannel channel =
                FileChannel.open(folder.resolve("gatebook.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new CannotStart("The data folder " + folder + " is in use by another Gatebook.");
        }
        return channel;
    }

    /** Made only together with a new database: a second key could never open an old one. */
    MasterKey masterKey() throws IOException {
        Path file = folder.resolve("master.key");
        if (!Files.exists(file)) {
            if (EmbeddedPostgres.existsIn(folder)) {
                throw new CannotStart("The master key is missing: restore " + file
                        + " or set GATEBOOK_MASTER_KEY to the key that this database was created with.");
            }
            PrivateFiles.write(file, MasterKey.generate() + "\n");
        }
        return MasterKey.parse(Files.readString(file, StandardCharsets.ISO_8859_1), file.toString());
    }
}
