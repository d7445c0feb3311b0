package dev.gatebook.bootstrap.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestCertificate;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** Runs the flows in {@code src/test/node} with npm's OpenID and SAML libraries against the built jar. */
class OpenIdClientIT {
    private static final Path FOLDER = Path.of("target", "node").toAbsolutePath();

    @BeforeAll
    static void install() throws Exception {
        if (!Boolean.parseBoolean(System.getenv("CI"))) {
            assumeTrue(hasNode(), "This test needs Node 18 or newer, with npm, on PATH.");
        }
        FileSystemUtils.deleteRecursively(FOLDER);
        FileSystemUtils.copyRecursively(Path.of("src", "test", "node"), FOLDER);
        run(Map.of(), "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline");
    }

    @Test
    void everyScriptIsFormattedAndPassesTheLinter() throws Exception {
        Files.copy(Path.of("../adapters-oauth/src/main/resources/assets/submit.js"), FOLDER.resolve("submit.js"));
        Files.copy(Path.of("../adapters-rest/src/main/resources/assets/console.js"), FOLDER.resolve("console.js"));

        assertThat(run(Map.of(), "node_modules/.bin/biome", "ci", "--error-on-warnings", "--colors=off"))
                .contains("Checked 7 files");
    }

    @Test
    void otherPeoplesLibrariesCompleteEveryFlow() throws Exception {
        Path folder = GatebookProcess.newFolder();
        String port = Integer.toString(TestServer.freePort());
        Map<String, String> variables = Map.of(
                "GATEBOOK_PORT",
                port,
                "GATEBOOK_DATABASE_URL",
                TestPostgres.newDatabase(),
                "GATEBOOK_MASTER_KEY",
                MasterKey.generate(),
                "GATEBOOK_OUTBOUND_ALLOW",
                "127.0.0.1");
        try (GatebookProcess jar =
                GatebookProcess.run(folder, variables, "serve").awaitReady()) {
            JsonNode first = Http.JSON.readTree(folder.resolve("data/first-run.json"));
            String key = first.get("operator_key").asString();
            Http operator = Http.at("http://localhost:" + port).bearer(key);
            String issuer = operator.post(
                            "/api/v1/organizations/"
                                    + first.get("organization_id").asString() + "/tenants",
                            "{'slug':'acme','name':'Acme'}")
                    .text("/data/issuer");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> operator.get(issuer + "/.well-known/jwks.json").status() == 200);

            TestCertificate signer = TestCertificate.of("idp.example", "RSA");
            assertThat(run(
                            Map.of(
                                    "ISSUER",
                                    issuer,
                                    "ADMIN_KEY",
                                    key,
                                    "IDP_CERTIFICATE",
                                    Files.readString(signer.pem()),
                                    "IDP_KEY",
                                    signer.privateKey()),
                            "node",
                            "--test",
                            "--test-reporter=tap",
                            "flows.test.js",
                            "federation.test.js"))
                    .contains("# fail 0", "# skipped 0")
                    .doesNotContain("# pass 0");
            assertThat(jar.output()).doesNotContain("ERROR");
        }
    }

    private static boolean hasNode() throws InterruptedException {
        try {
            return new ProcessBuilder("npm", "--version").start().waitFor() == 0
                    && new ProcessBuilder("node", "-e", "process.exit(parseInt(process.versions.node) < 18 ? 1 : 0)")
                                    .start()
                                    .waitFor()
                            == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    private static String run(Map<String, String> variables, String... command)
            throws IOException, InterruptedException {
        Path output = TestPostgres.newFolder().resolve("output");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(variables);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(4, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(Files.readString(output))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output);
    }
}
