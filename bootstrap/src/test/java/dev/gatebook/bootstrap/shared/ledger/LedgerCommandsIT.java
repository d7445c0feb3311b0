package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LedgerCommandsIT {
    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();
    private final Path folder = TestPostgres.newFolder();

    LedgerCommandsIT() throws IOException {}

    @Test
    void verifyWithACheckpointCatchesARollback() throws IOException {
        tenant.withCatalogue("a:read");
        Files.writeString(
                folder.resolve("head"),
                "\uFEFF" + run(0, "ledger", "checkpoint").replace("\n", "\r\n"),
                StandardCharsets.UTF_16LE);
        assertThat(run(0, "ledger", "verify", "--checkpoint", "head"))
                .isEqualTo("The ledger verifies: 4 entries. It matches the checkpoint.\n");
        Files.writeString(
                folder.resolve("reply.json"),
                tenant.admin().get("/api/v1/audit/checkpoint").json().toPrettyString());

        server.sql("DELETE FROM events WHERE chain_id = ? AND position = 4 RETURNING 1", tenant.id());
        server.sql(
                "UPDATE chains SET position = 3, hash = (SELECT hash FROM events WHERE chain_id = id AND position = 3) WHERE id = ? RETURNING 1",
                tenant.id());

        assertThat(run(1, "ledger", "verify", "--checkpoint", "reply.json")).contains("position 4", "cut short");
        Files.writeString(folder.resolve("empty"), "");
        assertThat(run(1, "ledger", "verify", "--checkpoint", "empty"))
                .isEqualTo("The file empty holds no checkpoint.\n");
    }

    @Test
    void replayPrintsAHistoryAndRebuildShowsItsProgress() throws IOException {
        new Permissions(tenant)
                .withDrive()
                .write(IntStream.range(0, 300).mapToObj(user -> "document:é viewer user:" + user));
        server.sql("DELETE FROM tuples WHERE tenant_id = ? RETURNING 1", tenant.id());

        assertThat(run(0, "ledger", "replay").lines().map(Http.JSON::readTree))
                .containsExactlyElementsOf(tenant.entries(""));
        assertThat(run(0, "ledger", "replay", "--target", "folder").lines())
                .singleElement()
                .asString()
                .contains("resource_type.created");
        assertThat(run(0, "projections", "rebuild", "permissions"))
                .contains("#".repeat(30) + "] 100%", "Rebuilt from 306 entries.");
        assertThat(server.sql("SELECT 1 FROM tuples WHERE tenant_id = ?", tenant.id()))
                .hasSize(300);
    }

    private String run(int status, String... arguments) throws IOException {
        GatebookProcess command = GatebookProcess.run(
                folder,
                Map.of("GATEBOOK_PUBLIC_URL", server.url(), "GATEBOOK_API_KEY", server.firstRun("operator_key")),
                Stream.concat(Arrays.stream(arguments), Stream.of("--tenant", tenant.slug()))
                        .toArray(String[]::new));
        assertThat(command.awaitExit()).as(command::output).isEqualTo(status);
        return command.output();
    }
}
