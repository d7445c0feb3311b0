package dev.gatebook.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.persistence.audit.backup.Backup;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Backups of databases that tests have left, which every later version must open. With {@code -Dfixtures.add}, each test
 * database that ends with a type of event that none of them holds becomes one more.
 */
public final class Fixtures {
    private static final boolean ADDING = System.getProperty("fixtures.add") != null;
    /** It protects nothing but made-up data. */
    public static final String MASTER_KEY =
            Base64.getEncoder().encodeToString("the master key of test fixtures.".getBytes(UTF_8));

    private static final Path FOLDER = Path.of("src/test/resources/stored");

    private Fixtures() {}

    public static String newMasterKey() {
        return ADDING ? MASTER_KEY : MasterKey.generate();
    }

    public static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    public static Set<String> eventTypes() throws IOException {
        Set<String> types = new TreeSet<>();
        for (Path fixture : all()) {
            types.addAll(eventTypesIn(fixture));
        }
        return types;
    }

    static void addIfAskedAndNew(DatabaseAddress database) throws IOException, SQLException {
        if (!ADDING) {
            return;
        }
        try (Connection connection = database.dataSource().getConnection()) {
            Path backup = Backup.write(
                    connection, Files.createTempDirectory(Path.of("target"), "fixture"), Instant.now(), Duration.ZERO);
            Files.createDirectories(FOLDER);
            if (!eventTypes().containsAll(eventTypesIn(backup))) {
                Files.move(backup, FOLDER.resolve(backup.getFileName()));
            }
        }
    }

    /** The type is the fourth column of the table's text. */
    private static Set<String> eventTypesIn(Path backup) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            return new String(zip.getInputStream(zip.getEntry("events")).readAllBytes(), UTF_8)
                    .lines()
                    .map(row -> row.split("\t", 5)[3])
                    .collect(Collectors.toSet());
        }
    }
}
