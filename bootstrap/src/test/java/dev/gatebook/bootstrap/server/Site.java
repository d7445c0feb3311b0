package dev.gatebook.bootstrap.server;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A working folder and a port for the jar, and what a start leaves there. */
record Site(Path folder, Path data, int port) {
    static Site withDataIn(String name) throws IOException {
        Path folder = GatebookProcess.newFolder();
        Site site = new Site(folder, folder.resolve(name), TestServer.freePort());
        // A failed test may leave a database that no Gatebook will stop.
        TestPostgres.closeAtExit(() -> site.postgresProcesses().forEach(ProcessHandle::destroyForcibly));
        return site;
    }

    Site withPrograms() throws IOException {
        TestPostgres.withPrograms(data);
        return this;
    }

    GatebookProcess serve(Map<String, String> variables, String... flags) throws IOException {
        return GatebookProcess.run(
                folder,
                with(variables),
                Stream.concat(Stream.of("serve"), Arrays.stream(flags)).toArray(String[]::new));
    }

    GatebookProcess servePacked() throws IOException {
        return GatebookProcess.runPacked(folder, with(Map.of()), "serve");
    }

    private Map<String, String> with(Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.putIfAbsent("GATEBOOK_PORT", Integer.toString(port));
        if (!data.endsWith("data")) {
            environment.put("GATEBOOK_DATA_DIR", data.toString());
        }
        return environment;
    }

    GatebookProcess serve() throws IOException {
        return serve(Map.of());
    }

    String url() {
        return "http://localhost:" + port;
    }

    Http http() {
        return Http.at(url());
    }

    Http admin() {
        return http().bearer(firstRun("secret_key"));
    }

    Path firstRunFile() {
        return data.resolve("first-run.json");
    }

    String firstRun(String key) {
        return Http.JSON.readTree(firstRunFile()).required(key).asString();
    }

    /** The embedded database, with this password. */
    DatabaseAddress postgres(String password) throws IOException {
        int postgresPort = Integer.parseInt(
                Files.readAllLines(data.resolve("postgres/data/postmaster.pid")).get(3));
        return new DatabaseAddress("127.0.0.1", postgresPort, "postgres", "gatebook", new Secret(password), "disable");
    }

    String postgresPassword() throws IOException {
        return Files.readString(data.resolve("postgres/password"));
    }

    /** The embedded PostgreSQL's main process, then its children. */
    List<ProcessHandle> postgresProcesses() {
        String cluster = data.resolve("postgres/data").toString();
        return ProcessHandle.allProcesses()
                .filter(process -> process.info()
                        .commandLine()
                        .filter(line -> line.contains("bin/postgres -D " + cluster + " "))
                        .isPresent())
                .flatMap(process -> Stream.concat(Stream.of(process), process.children()))
                .toList();
    }
}
