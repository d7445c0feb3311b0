package dev.gatebook.bootstrap.maintenance;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.controlplane.provisioning.OperatorRecovery;
import dev.gatebook.bootstrap.config.StorageOptions;
import dev.gatebook.bootstrap.server.Server;
import dev.gatebook.bootstrap.server.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "recover-operator",
        description =
                "Prints a new operator key and revokes the old one, also while the server runs. It needs the database and the master key.")
public final class RecoverCommand implements Runnable {
    @Mixin
    private StorageOptions options = new StorageOptions();

    @Override
    public void run() {
        Storage.useExisting(options.resolve(System.getenv()), storage -> {
            try (Server node = storage.silentNode()) {
                node.start();
                System.out.println(requireNonNull(
                                node.part(OperatorRecovery.class).replaceKey().block())
                        .value());
            }
        });
    }
}
