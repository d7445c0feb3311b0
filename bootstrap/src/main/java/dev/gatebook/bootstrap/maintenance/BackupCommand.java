package dev.gatebook.bootstrap.maintenance;

import dev.gatebook.bootstrap.config.StorageOptions;
import dev.gatebook.bootstrap.server.Storage;
import dev.gatebook.persistence.audit.backup.Backup;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes a backup, also while the server runs, and deletes those in the folder that have expired.")
public final class BackupCommand implements Runnable {
    @Mixin
    private StorageOptions options = new StorageOptions();

    @Parameters(paramLabel = "FOLDER", description = "The folder of backups.")
    private Path folder = Path.of("");

    @Option(names = "--keep-days", paramLabel = "DAYS", description = "When this backup expires. Default: 30.")
    private int days = 30;

    @Override
    public void run() {
        if (days < 1 || days > 36_500) {
            throw new CannotStart("The flag --keep-days must be from 1 to 36500.");
        }
        Storage.useExisting(options.resolve(System.getenv()), storage -> {
            Instant now = Clock.systemUTC().instant().truncatedTo(ChronoUnit.MILLIS);
            PrivateFiles.createFolder(folder);
            try (Connection connection = storage.connect()) {
                System.out.println("Wrote " + Backup.write(connection, folder, now, Duration.ofDays(days)));
            }
            Backup.deleteExpired(folder, now)
                    .forEach(file -> System.out.println("Deleted " + file + ", which had expired."));
        });
    }
}
