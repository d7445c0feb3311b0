package dev.gatebook.bootstrap.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import dev.gatebook.persistence.shared.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One PostgreSQL for the whole test run: the embedded one, or a container under {@code -Pcontainers}. */
public final class TestPostgres {
    private static final Deque<AutoCloseable> OPENED = new ConcurrentLinkedDeque<>();
    private static Path embedded;
    private static final DatabaseAddress ADMIN = start();

    private TestPostgres() {}

    /** The URL of a new, empty database. */
    public static String newDatabase() {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = ADMIN.dataSource().getConnection()) {
            Jdbc.update(connection, "CREATE DATABASE " + name);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
        String url = "postgres://%s:%s@%s:%d/%s"
                .formatted(ADMIN.user(), ADMIN.password().value(), ADMIN.host(), ADMIN.port(), name);
        closeAtExit(() -> Fixtures.addIfAskedAndNew(DatabaseAddress.parse(url)));
        return url;
    }

    /** Closed when the tests end, before the database stops. */
    public static <T extends AutoCloseable> T closeAtExit(T resource) {
        OPENED.push(resource);
        return resource;
    }

    /** A folder that is deleted when the tests end. */
    public static Path newFolder() throws IOException {
        Path folder = Files.createTempDirectory("gatebook-test");
        closeAtExit(() -> FileSystemUtils.deleteRecursively(folder));
        return folder;
    }

    /** Gives a data folder PostgreSQL's programs, which take seconds to unpack, and answers with it. */
    public static Path withPrograms(Path dataFolder) throws IOException {
        if (embedded != null) {
            Path home = dataFolder.resolve("postgres");
            PrivateFiles.createFolder(home);
            try (Stream<Path> files = Files.walk(embedded.resolve("postgres"), 1)) {
                Path programs = files.filter(
                                file -> file.getFileName().toString().startsWith("programs-"))
                        .findFirst()
                        .orElseThrow();
                assertThat(new ProcessBuilder("cp", "-a", programs.toString(), home.toString())
                                .start()
                                .onExit()
                                .join()
                                .exitValue())
                        .isZero();
            }
        }
        return dataFolder;
    }

    private static DatabaseAddress start() {
        Runtime.getRuntime().addShutdownHook(new Thread(TestPostgres::closeAll));
        if ("containers".equals(System.getProperty("gatebook.test.database"))) {
            PostgreSQLContainer container =
                    closeAtExit(new PostgreSQLContainer("postgres:15").withCommand("postgres", "-c", "fsync=on"));
            container.start();
            return new DatabaseAddress(
                    container.getHost(),
                    container.getFirstMappedPort(),
                    container.getDatabaseName(),
                    container.getUsername(),
                    new Secret(container.getPassword()),
                    "disable");
        }
        try {
            embedded = newFolder();
            DatabaseAddress address =
                    closeAtExit(EmbeddedPostgres.start(embedded)).address();
            // The tests open thousands of connections, and each would hash the password 4,096 times.
            try (Connection connection = address.dataSource().getConnection()) {
                Jdbc.update(
                        connection,
                        "SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD '%s'"
                                .formatted(address.password().value()));
            }
            return address;
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static void closeAll() {
        for (AutoCloseable resource : OPENED) {
            try {
                resource.close();
            } catch (Exception failure) {
                System.err.println("Could not close " + resource + ": " + failure);
            }
        }
    }
}
