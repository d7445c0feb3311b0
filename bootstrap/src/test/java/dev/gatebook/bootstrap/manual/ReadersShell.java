package dev.gatebook.bootstrap.manual;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.gatebook.bootstrap.Gatebook;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A folder and a shell as a reader has them after the first start, with a new tenant in the place of {@code default}. */
final class ReadersShell implements AutoCloseable {
    private static final List<String> PROGRAMS = List.of("bash", "curl", "jq", "openssl");
    private static final String SERVER = "http://localhost:8080";
    private static final String RECEIVER = "http://127.0.0.1:9000";

    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant().withEverySurface();
    private final Receiver receiver = new Receiver();
    private final Path folder;

    ReadersShell(Path folder) throws IOException {
        this.folder = folder;
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.createSymbolicLink(data.resolve("outbox"), server.dataFolder().resolve("outbox"));
        Http.JSON.writeValue(
                data.resolve("first-run.json"),
                Map.of(
                        "issuer", tenant.issuer(),
                        "secret_key", newKey("secret"),
                        "publishable_key", newKey("publishable"),
                        "operator_key", server.firstRun("operator_key"),
                        "organization_id", server.firstRun("organization_id")));
        Files.writeString(
                folder.resolve("gatebook"),
                "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 %s \"$@\"\n"
                        .formatted(Gatebook.class.getName()));
        Files.setPosixFilePermissions(folder.resolve("gatebook"), PosixFilePermissions.fromString("rwx------"));
    }

    /** Skips the test where a program is missing, or fails it if {@code CI=true}. */
    static void requirePrograms() {
        List<String> folders =
                Arrays.asList(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        for (String program : PROGRAMS) {
            if (folders.stream().noneMatch(place -> Files.isExecutable(Path.of(place, program)))) {
                String reason = "This test needs " + program + " on PATH.";
                if (Boolean.parseBoolean(System.getenv("CI"))) {
                    throw new AssertionError(reason);
                }
                abort(reason);
            }
        }
    }

    /** Runs the examples in one shell, which stops at the first command that fails. */
    void run(List<Page.Example> examples) throws IOException, InterruptedException {
        StringBuilder script = new StringBuilder("set -euo pipefail\nshopt -s inherit_errexit\n");
        for (int index = 0; index < examples.size(); index++) {
            String commands =
                    examples.get(index).commands().replace(SERVER, server.url()).replace(RECEIVER, receiver.url(""));
            script.append("exec >").append(index).append(".out\n").append(commands);
        }
        Process shell = start(Files.writeString(folder.resolve("page.sh"), script));
        boolean ended = shell.waitFor(3, TimeUnit.MINUTES);
        shell.descendants().forEach(ProcessHandle::destroyForcibly);
        shell.destroyForcibly();
        if (!ended || shell.exitValue() != 0) {
            int last = examples.size() - 1;
            while (last > 0 && !Files.exists(output(last))) {
                last--;
            }
            throw new AssertionError("The commands at %s %s:%n%s%s"
                    .formatted(
                            examples.get(last).place(),
                            ended ? "failed" : "hung",
                            printed(last),
                            Files.readString(folder.resolve("errors"))));
        }
    }

    /** What one example printed, with the addresses that the manual uses. */
    String printed(int index) throws IOException {
        return Files.readString(output(index)).replace(tenant.issuer(), SERVER).replace(server.url(), SERVER);
    }

    @Override
    public void close() {
        // A subscription would go on calling the closed receiver during other tests.
        for (String path : List.of("/api/v1/webhooks", "/api/v1/audit/destinations")) {
            tenant.admin()
                    .all(path + "?limit=50")
                    .forEach(each ->
                            tenant.admin().delete(path + "/" + each.get("id").asString()));
        }
        receiver.close();
    }

    private Process start(Path script) throws IOException {
        ProcessBuilder bash = new ProcessBuilder("bash", script.toString())
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        // The developer's own variables, proxy and .curlrc must not steer these commands.
        bash.environment().clear();
        bash.environment()
                .putAll(Map.of(
                        "PATH", System.getenv("PATH"),
                        "HOME", folder.toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "CLASSPATH", System.getProperty("java.class.path")));
        Process shell = bash.start();
        shell.getOutputStream().close();
        return shell;
    }

    private Path output(int index) {
        return folder.resolve(index + ".out");
    }

    private String newKey(String type) {
        return tenant.admin()
                .post("/v1/api-keys", "{'name':'First key','type':'%s'}".formatted(type))
                .expect(201)
                .text("/key");
    }
}
