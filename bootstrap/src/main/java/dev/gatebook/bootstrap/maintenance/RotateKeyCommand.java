package dev.gatebook.bootstrap.maintenance;

import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.bootstrap.config.StorageOptions;
import dev.gatebook.bootstrap.server.Storage;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.vault.MasterKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "rotate-master-key",
        description =
                "Replaces the master key, while every node is stopped. A key that is not in the data folder needs its successor in GATEBOOK_NEW_MASTER_KEY.")
public final class RotateKeyCommand implements Runnable {
    private static final String NEXT = "GATEBOOK_NEW_MASTER_KEY";

    @Mixin
    private StorageOptions options = new StorageOptions();

    @Override
    public void run() {
        ServerConfig config = options.resolve(System.getenv());
        String given = System.getenv().getOrDefault(NEXT, "");
        if (given.isBlank() != (config.masterKey() == null)) {
            throw new CannotStart(
                    "Set both GATEBOOK_MASTER_KEY and " + NEXT + ", or neither for the key in the data folder.");
        }
        Storage.useExisting(config, storage -> {
            if (given.isBlank()) {
                System.out.println("The master key is replaced. Move the old one out of the data folder: "
                        + storage.rotateKeyFile());
            } else {
                storage.rotate(MasterKey.parse(given, NEXT));
                System.out.println("From now on, start Gatebook with the new key as GATEBOOK_MASTER_KEY.");
            }
            System.out.println("Earlier backups still need the old key.");
        });
    }
}
