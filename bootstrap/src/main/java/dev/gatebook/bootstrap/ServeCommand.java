package dev.gatebook.bootstrap;

import dev.gatebook.bootstrap.config.ServeOptions;
import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.bootstrap.server.Server;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        description = "Starts the server. Each flag can also be set by its environment variable.",
        sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    @Mixin
    private ServeOptions options = new ServeOptions();

    private volatile boolean serving;

    @Override
    public Integer call() throws InterruptedException {
        ServerConfig config = options.resolve(System.getenv());
        Server server = new Server(config);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "stop"));
        server.start();
        serving = true;
        greet(config.addresses().publicUrl().value(), server.firstCredentials());
        new CountDownLatch(1).await();
        return 0;
    }

    /** A stop that was asked for is a success, though the JVM would report the signal as a failure. */
    private void stop(Server server) {
        server.close();
        if (serving) {
            System.out.println("Gatebook has stopped.");
            Runtime.getRuntime().halt(0);
        }
    }

    private static void greet(String url, Optional<Path> firstCredentials) {
        System.out.println("Gatebook is ready at " + url);
        firstCredentials.ifPresent(file -> System.out.print("""

            The operator's password and the first API keys are in
              %1$s
            Keep that file safe: Gatebook stores only their hashes.

            Try next:
              See the issuer      curl %2$s/.well-known/openid-configuration
              Sign a person in    examples/sign-in/run %1$s
                                  (in the source folder)
              Read the ledger     curl %2$s/api/v1/audit/events -H 'Authorization: Bearer SECRET_KEY'
                                  (with the secret_key from that file)
            """.formatted(file, url)));
    }
}
