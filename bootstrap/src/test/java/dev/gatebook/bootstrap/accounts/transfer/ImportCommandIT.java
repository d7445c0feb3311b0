package dev.gatebook.bootstrap.accounts.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportCommandIT {
    private static final int USERS = 12_000;

    @Test
    void anImportOutlivesAKilledServerAndDoublesNobody() throws IOException {
        Path folder = GatebookProcess.newFolder();
        String port = Integer.toString(TestServer.freePort());
        Map<String, String> variables = Map.of(
                "GATEBOOK_PORT",
                port,
                "GATEBOOK_DATABASE_URL",
                TestPostgres.newDatabase(),
                "GATEBOOK_MASTER_KEY",
                MasterKey.generate());
        Files.write(
                folder.resolve("users.csv"),
                Stream.concat(
                                Stream.of("Email", "nonsense"),
                                IntStream.range(0, USERS).mapToObj("user%d@example.com"::formatted))
                        .toList());
        assertThat(GatebookProcess.run(folder, Map.of(), "users", "import", "users.csv")
                        .refusal())
                .contains("GATEBOOK_API_KEY");
        GatebookProcess server = GatebookProcess.run(folder, variables, "serve").awaitReady();
        Http admin = Http.at("http://localhost:" + port)
                .bearer(Http.JSON
                        .readTree(folder.resolve("data/first-run.json"))
                        .get("secret_key")
                        .asString());

        GatebookProcess command = GatebookProcess.run(folder, Map.of(), "users", "import", "users.csv");
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !admin.get("/api/v1/users?limit=1").data().isEmpty());
        server.kill();
        assertThat(command.output()).doesNotContain("Imported");

        try (GatebookProcess restarted =
                GatebookProcess.run(folder, variables, "serve").awaitReady()) {
            assertThat(command.awaitExit()).isEqualTo(1);
            assertThat(command.output())
                    .contains(
                            "Importing [" + "#".repeat(30) + "] 100%",
                            "Line 2: email must be",
                            "Imported " + USERS + " of " + (USERS + 1) + " users; 1 failed.");
            assertThat(admin.get("/api/v1/users/bulk-export").body().lines()).hasSize(USERS);
            assertThat(restarted.output()).doesNotContain("ERROR");
        }
    }
}
