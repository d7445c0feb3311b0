package dev.gatebook.persistence.shared.embedded;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** A durable PostgreSQL on loopback, behind a generated password. The caller must hold the data folder's lock. */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final Duration WATCH = Duration.ofSeconds(2);
    private static final String USER = "gatebook";
    private static final String HOST = "127.0.0.1";

    // Terse errors, without statements or parameters, keep personal values out of PostgreSQL's own log.
    private static final String OPTIONS = Stream.of(
                    "listen_addresses=" + HOST,
                    "unix_socket_directories=''",
                    "fsync=on",
                    "synchronous_commit=on",
                    "full_page_writes=on",
                    "shared_buffers=256MB",
                    "max_wal_size=2GB",
                    "log_error_verbosity=terse",
                    "log_min_error_statement=panic",
                    "log_checkpoints=off")
            .map(option -> "-c " + option)
            .collect(Collectors.joining(" "));

    private final Path home;
    private final Path cluster;
    private final Programs programs;
    private final DatabaseAddress address;
    private String launched = "";
    private boolean closed;

    private EmbeddedPostgres(Path home) throws IOException {
        this.home = home;
        this.cluster = home.resolve("data");
        PrivateFiles.createFolder(home);
        Path passwordFile = home.resolve("password");
        if (!Files.exists(cluster)) {
            PrivateFiles.write(passwordFile, new SecretGenerator().secret("").value());
        }
        this.programs = Programs.in(home);
        this.address = addressAt(freePort(), passwordFile);
    }

    public static boolean existsIn(Path dataFolder) {
        return Files.exists(dataFolder.resolve("postgres/data"));
    }

    /** The one that another process has started. */
    public static DatabaseAddress runningIn(Path dataFolder) throws IOException {
        List<String> pid = Files.readAllLines(dataFolder.resolve("postgres/data/postmaster.pid"));
        if (pid.size() < 4) {
            throw new CannotStart("The embedded PostgreSQL is just starting: try again shortly.");
        }
        return addressAt(Integer.parseInt(pid.get(3)), dataFolder.resolve("postgres/password"));
    }

    public static EmbeddedPostgres start(Path dataFolder) throws IOException {
        Path folder = dataFolder.toRealPath();
        // PostgreSQL's programs hand their paths to a shell, between double quotes.
        if (folder.toString().chars().anyMatch(character -> "\"$`\\\n\r".indexOf(character) >= 0)) {
            throw new CannotStart(
                    "The embedded PostgreSQL needs a data folder with no double quote, dollar sign, backtick, backslash or line break in its path.");
        }
        EmbeddedPostgres postgres = new EmbeddedPostgres(folder.resolve("postgres"));
        postgres.createCluster();
        postgres.stopSurvivor();
        postgres.launch();
        return postgres;
    }

    public DatabaseAddress address() {
        return address;
    }

    /** From now on it is started again, on the same port, whenever its main process dies. */
    public EmbeddedPostgres watched() {
        Thread watch = new Thread(
                () -> {
                    do {
                        LockSupport.parkNanos(WATCH.toNanos());
                    } while (revive());
                },
                "postgres-watch");
        watch.setDaemon(true);
        watch.start();
        return this;
    }

    @Override
    public synchronized void close() {
        closed = true;
        stop();
    }

    /** Answers whether to go on watching. */
    private synchronized boolean revive() {
        try {
            if (!closed && !recordedCommand().equals(launched)) {
                LOG.warn("The embedded PostgreSQL has died, and is being started again.");
                stopSurvivor();
                launch();
            }
        } catch (IOException | CannotStart failure) {
            LOG.warn("That failed, and will be tried again: {}", failure.getMessage());
        }
        return !closed;
    }

    private void stop() {
        programs.run("pg_ctl", "stop", "-D", cluster.toString(), "-m", "fast", "-w", "-t", "120");
    }

    private void createCluster() throws IOException {
        if (Files.exists(cluster)) {
            return;
        }
        Path draft = home.resolve("data.new");
        FileSystemUtils.deleteRecursively(draft);
        if (!programs.run(
                "initdb",
                "-D",
                draft.toString(),
                "-U",
                USER,
                "-A",
                "scram-sha-256",
                "--pwfile=password",
                "-E",
                "UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8")) {
            throw failure("be created");
        }
        PrivateFiles.rename(draft, cluster);
    }

    /** A killed Gatebook leaves its PostgreSQL running. After a reboot the recorded process id may be anyone's. */
    private void stopSurvivor() throws IOException {
        String command = recordedCommand();
        if (command.contains(cluster.toString())) {
            stop();
        } else if (!command.contains("bin/postgres")) {
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        }
    }

    /** The command line of the process that the cluster names as its server. Empty if there is none. */
    private String recordedCommand() throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return "";
        }
        return Files.readAllLines(pidFile).stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,9}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .flatMap(process -> process.info().commandLine().stream())
                .findFirst()
                .orElse("");
    }

    private void launch() throws IOException {
        // The last processes of a crashed server need a moment to let go of its shared memory.
        for (int attempt = 0; attempt < 5; attempt++) {
            if (programs.run(
                    "pg_ctl",
                    "start",
                    "-D",
                    cluster.toString(),
                    "-w",
                    "-t",
                    "600",
                    "-o",
                    "-p " + address.port() + " " + OPTIONS)) {
                launched = recordedCommand();
                return;
            }
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        }
        throw failure("start");
    }

    private CannotStart failure(String what) {
        return new CannotStart(
                "The embedded PostgreSQL could not " + what + "; the reason is in " + Programs.log(home) + ".");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static DatabaseAddress addressAt(int port, Path password) throws IOException {
        return new DatabaseAddress(
                HOST,
                port,
                "postgres",
                USER,
                new Secret(Files.readString(password).strip()),
                "disable");
    }
}
