package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.persistence.audit.backup.Backup;
import dev.gatebook.persistence.audit.backup.Manifest;
import dev.gatebook.persistence.audit.backup.Restore;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackupIT {
    @Test
    void aRestoreEndsSessionsRepeatsLaterErasuresAndIsRecorded() throws Exception {
        Node node = Node.fresh();
        Path first;
        Visitor ada;
        String grace;
        String alan;
        try (Server server = node.start()) {
            node.addUser("ada@example.com");
            grace = node.addUser("grace@example.com");
            alan = node.addUser("alan@example.com");
            ada = node.signIn("ada@example.com");
            node.holding("secret_key")
                    .post("/api/v1/users/" + node.addUser("barbara@example.com") + "/reset-password", "");
            assertThat(slotsIn(server)).contains("link");
            first = backUpAroundAWrite(node, server);
            node.holding("secret_key").delete("/api/v1/users/" + grace + "?mode=gdpr");
            backUp(node);
            assertThat(server.firstCredentials()).isPresent();
        }
        Files.writeString(node.folder().resolve("later.txt"), "\uFEFF# From the webhook\r\n\r\n" + alan + " \r\n");
        Node target = node.with("DATABASE_URL", TestPostgres.newDatabase());
        byte[] damaged = Files.readAllBytes(first);
        Files.write(node.folder().resolve("short.zip"), Arrays.copyOf(damaged, damaged.length / 2));

        assertThat(node.run("restore", first.toString()).refusal()).contains("needs an empty database");
        assertThat(target.run("restore", "--move", first.toString()).refusal()).contains("cannot be a move");
        assertThat(target.with("MASTER_KEY", MasterKey.generate())
                        .run("restore", first.toString())
                        .refusal())
                .contains("master key is wrong");
        assertThat(target.run("restore", "short.zip").refusal()).contains("list of erased users is missing");
        assertThat(target.run("restore", "short.zip", "--erased", "later.txt").awaitExit())
                .isOne();
        assertThat(target.succeed("restore", first.toString(), "--erased", "later.txt"))
                .contains("erase again: 2");
        assertThat(target.run("backup", "backups").refusal()).contains("just been restored");

        try (Server server = target.start()) {
            Http admin = target.holding("secret_key");
            assertThat(server.firstCredentials()).isEmpty();
            ada.open(target.account()).expect(302);
            assertThat(slotsIn(server)).doesNotContain("link");
            assertThat(admin.get("/api/v1/users").expect(200).body())
                    .contains("ada@")
                    .doesNotContain("late@");
            target.signIn("ada@example.com").open(target.account()).expect(200);
            assertThat(List.of(grace, alan)).allSatisfy(user -> {
                admin.get("/api/v1/users/" + user).expect(404);
                assertThat(admin.get("/api/v1/audit/export?format=ndjson")
                                .expect(200)
                                .body())
                        .contains("ada@example.com", "audit.ledger_restored")
                        .doesNotContain("grace@", "alan@", "late@");
            });
            assertThat(target.succeed("ledger", "verify")).isNotBlank();
            assertThat(Restore.waiting(server.part(Database.class))).isEmpty();
        }
    }

    @Test
    void aMoveFromTheEmbeddedDatabaseKeepsSessionsAndSurvivesANewMasterKey() throws Exception {
        Node outside = Node.fresh();
        Node embedded = outside.with("DATABASE_URL", "").with("MASTER_KEY", "");
        Path keyFile =
                TestPostgres.withPrograms(outside.folder().resolve("data")).resolve("master.key");
        Visitor ada;
        try (Server server = embedded.start()) {
            embedded.addUser("ada@example.com");
            ada = embedded.signIn("ada@example.com");
            assertThat(Manifest.of(backUp(embedded)).whileServing()).isTrue();
            assertThat(embedded.run("rotate-master-key").refusal()).contains("stop every node");
            assertThat(server.firstCredentials()).isPresent();
        }
        String oldKey = Files.readString(keyFile);

        String kept = embedded.succeed("rotate-master-key")
                .lines()
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*: ", "");
        Node target = outside.with("MASTER_KEY", Files.readString(keyFile));
        target.succeed("restore", "--move", backUp(embedded).toString());

        assertThat(Path.of(kept)).hasContent(oldKey);
        assertThatThrownBy(target.with("MASTER_KEY", oldKey)::start).hasMessageContaining("master key is wrong");
        try (Server server = target.start()) {
            assertThat(server.firstCredentials()).isEmpty();
            assertThat(ada.open(target.account()).expect(200).body()).contains("ada@example.com");
            target.signIn("ada@example.com");
            assertThat(target.succeed("ledger", "verify")).isNotBlank();
        }
    }

    @Test
    void anExpiredBackupIsRefusedAndTheNextOneDeletesIt() throws Exception {
        Node node = Node.fresh();
        node.start().close();
        Path folder = Files.createDirectory(node.folder().resolve("backups"));
        Path other = Files.writeString(folder.resolve("gatebook-notes.zip"), "not a backup");
        Path old;
        try (Connection connection = node.database().dataSource().getConnection()) {
            old = Backup.write(connection, folder, Instant.now().minus(Duration.ofDays(31)), Duration.ofDays(30));
        }

        assertThat(node.run("restore", old.toString()).refusal()).contains("expired");
        Path fresh = backUp(node);

        assertThat(folder.toFile().listFiles())
                .containsExactlyInAnyOrder(
                        other.toFile(),
                        fresh.toFile(),
                        folder.resolve("erased.txt").toFile());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(fresh)))
                .isEqualTo("rw-------");
    }

    /** A user is created when the backup has copied the events, and not yet the users. */
    private static Path backUpAroundAWrite(Node node, Server server) throws Exception {
        GatebookProcess backup;
        try (Connection hold = node.database().dataSource().getConnection()) {
            hold.setAutoCommit(false);
            Jdbc.update(hold, "LOCK organization_members");
            backup = node.run("backup", "backups");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !Jdbc.list(
                                    server.part(Database.class),
                                    "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'COPY %'",
                                    row -> true)
                            .isEmpty());
            node.addUser("late@example.com");
        }
        return fileNamedIn(backup.success(), node);
    }

    private static Path backUp(Node node) throws IOException {
        return fileNamedIn(node.succeed("backup", "backups"), node);
    }

    private static Path fileNamedIn(String output, Node node) {
        return node.folder()
                .resolve(output.lines()
                        .filter(line -> line.startsWith("Wrote "))
                        .findFirst()
                        .orElseThrow()
                        .substring("Wrote ".length()));
    }

    private static List<String> slotsIn(Server server) {
        return Jdbc.list(server.part(Database.class), "SELECT kind FROM slots", row -> row.getString(1));
    }
}
