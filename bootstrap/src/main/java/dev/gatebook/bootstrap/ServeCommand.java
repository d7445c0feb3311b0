package dev.gatebook.bootstrap;

import dev.gatebook.bootstrap.config.LogLines;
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

    private boolean serving;

    @Override
    public Integer call() throws InterruptedException {
        start(options.resolve(System.getenv()));
        new CountDownLatch(1).await();
        return 0;
    }

    /** A signal that arrives meanwhile waits for the end of this, so the first credentials are always announced. */
    private synchronized void start(ServerConfig config) {
        LogLines.useJson(config.jsonLog());
        Server server = new Server(config);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "stop"));
        server.start();
        serving = true;
        greet(config.urls().publicUrl().value(), server.firstCredentials());
    }

    /** A stop that was asked for is a success, though the JVM would report the signal as a failure. */
    private synchronized void stop(Server server) {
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
              Open the console    %2$s/console
                                  (with the admin_email and admin_password from that file)
              See the issuer      curl %2$s/.well-known/openid-configuration
              Sign a person in    examples/sign-in/run %3$s
                                  (in the source folder)
              Read the ledger     curl %2$s/api/v1/audit/events -H 'Authorization: Bearer SECRET_KEY'
                                  (with the secret_key from that file)
            """.formatted(file, url, shellWord(file.toString()))));
    }

    private static String shellWord(String text) {
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
