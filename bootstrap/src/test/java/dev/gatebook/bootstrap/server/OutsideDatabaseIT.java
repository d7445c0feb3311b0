package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutsideDatabaseIT {
    @Test
    void twoNodesStartingTogetherOnAnEmptyDatabaseShareOneFirstRun() throws IOException {
        Map<String, String> variables = Map.of(
                "GATEBOOK_DATABASE_URL", TestPostgres.newDatabase(),
                "GATEBOOK_MASTER_KEY", MasterKey.generate(),
                "GATEBOOK_PUBLIC_URL", "https://id.example.com");
        Site one = Site.withDataIn("data");
        Site other = Site.withDataIn("data");
        try (GatebookProcess first = one.serve(variables);
                GatebookProcess second = other.serve(variables)) {
            first.awaitReady();
            second.awaitReady();

            Site winner = Files.exists(one.firstRunFile()) ? one : other;
            Site loser = winner.equals(one) ? other : one;
            assertThat(winner.data().toFile().list()).containsExactly("first-run.json");
            assertThat(loser.data()).isEmptyDirectory();
            String user = winner.admin()
                    .post("/api/v1/users", "{'email':'ada@example.com'}")
                    .expect(201)
                    .id();
            loser.http()
                    .bearer(winner.firstRun("secret_key"))
                    .get("/api/v1/users/" + user)
                    .expect(200);
            assertThat(first.output() + second.output()).doesNotContain("WARN", "ERROR");
            assertThat(List.of(first.stop(), second.stop())).containsOnly(0);
        }
    }

    @Test
    void aFirstRunKeepsTheCredentialsOfEarlierInstallationsAndSaysWhere() throws IOException {
        Site site = Site.withDataIn("data");
        Files.createDirectory(site.data());
        Files.writeString(site.data().resolve("first-run.1.json"), "oldest");
        Files.writeString(site.firstRunFile(), "older");

        try (GatebookProcess process = site.serve(Map.of(
                "GATEBOOK_DATABASE_URL", TestPostgres.newDatabase(), "GATEBOOK_MASTER_KEY", MasterKey.generate()))) {
            process.awaitReady();

            assertThat(site.data().resolve("first-run.1.json")).hasContent("oldest");
            assertThat(site.data().resolve("first-run.2.json")).hasContent("older");
            assertThat(process.output()).contains("first-run.2.json");
            site.admin().get("/api/v1/users").expect(200);
        }
    }
}
