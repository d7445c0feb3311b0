package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.GatebookProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class InterruptedStartIT {
    @Test
    void sigtermDuringTheFirstStartFinishesItAndStopsCleanly() throws IOException {
        Site site = Site.withDataIn("Ada's data");
        GatebookProcess server = site.serve();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Files.exists(site.data().resolve("master.key")));

        assertThat(server.stop()).as(server.output()).isZero();

        assertThat(server.output())
                .contains("run '" + site.folder() + "/Ada'\\''s data/first-run.json'")
                .endsWith("Gatebook has stopped.\n")
                .doesNotContain("Exception", "WARN");
        assertThat(site.firstRunFile()).exists();
        await().until(() -> site.postgresProcesses().isEmpty());
    }
}
