package dev.gatebook.bootstrap.maintenance;

import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.bootstrap.config.StorageOptions;
import dev.gatebook.bootstrap.server.Server;
import dev.gatebook.bootstrap.server.Storage;
import dev.gatebook.persistence.audit.backup.ErasureList;
import dev.gatebook.persistence.audit.backup.Manifest;
import dev.gatebook.persistence.audit.backup.Restore;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Loads a backup into an empty database. It needs the backup's master key.")
public final class RestoreCommand implements Runnable {
    @Mixin
    private StorageOptions options = new StorageOptions();

    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path backup = Path.of("");

    @Option(
            names = "--erased",
            paramLabel = "FILE",
            description =
                    "Ids of users to erase again, one on each line, besides those in the erased.txt beside the backup.")
    private List<Path> lists = new ArrayList<>();

    @Option(
            names = "--move",
            description = "Keeps sessions. The backup must have been made after the last node stopped.")
    private boolean move;

    @Option(names = "--expired", description = "Accepts a backup that has expired.")
    private boolean expired;

    @Override
    public void run() {
        ServerConfig config = options.resolve(System.getenv());
        try {
            Manifest manifest = Manifest.of(backup);
            if (!expired && manifest.expiresAt().isBefore(Clock.systemUTC().instant())) {
                throw new CannotStart(
                        "This backup expired at " + manifest.expiresAt() + ", and only --expired restores it.");
            }
            if (move && manifest.whileServing()) {
                throw new CannotStart(
                        "This backup was made while Gatebook ran, so it cannot be a move: stop every node and make another.");
            }
            Storage.masterKeyOf(config).requireFits(manifest.keyCheck());
            Set<String> erased = erased();
            Storage.use(config, storage -> {
                Database.migrate(storage.address(), manifest.schema());
                try (Connection connection = storage.connect()) {
                    System.out.println("Restored the backup of " + manifest.madeAt() + ". Users to erase again: "
                            + Restore.load(connection, backup, move, erased) + ". The next start completes it.");
                }
            });
        } catch (IOException failure) {
            throw new CannotStart("Cannot restore " + backup + ": " + Server.reason(failure) + ".", failure);
        }
    }

    private Set<String> erased() throws IOException {
        Path beside = backup.resolveSibling(ErasureList.NAME);
        if (!move && lists.isEmpty() && !Files.exists(beside)) {
            throw new CannotStart("The list of erased users is missing: put " + ErasureList.NAME
                    + " beside the backup, or name one with --erased.");
        }
        Set<String> ids = Files.exists(beside) ? ErasureList.read(beside) : new TreeSet<>();
        for (Path list : lists) {
            ids.addAll(ErasureList.read(list));
        }
        return ids;
    }
}
