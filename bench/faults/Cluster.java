package dev.gatebook.bench.faults;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.embedded.EmbeddedPostgres;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Processes of the built jar on one PostgreSQL, each through a relay of its own, behind one proxy. */
final class Cluster implements AutoCloseable {
    final List<Node> nodes = new ArrayList<>();

    private final Path databaseFolder = TestPostgres.withPrograms(GatebookProcess.newFolder());
    private final String masterKey = MasterKey.generate();
    private final RoundRobin proxy;
    private volatile EmbeddedPostgres postgres = EmbeddedPostgres.start(databaseFolder);

    final class Node {
        final Relay relay = new Relay(() -> database().port());

        private final Path folder = GatebookProcess.newFolder();
        private final int port = TestServer.freePort();
        private final List<GatebookProcess> lives = new ArrayList<>();

        private Node() throws IOException {}

        /** Past the proxy. */
        Http http() {
            return Http.at("http://127.0.0.1:" + port);
        }

        GatebookProcess process() {
            return lives.get(lives.size() - 1);
        }

        GatebookProcess launch() throws IOException {
            lives.add(GatebookProcess.run(
                    folder,
                    Map.of(
                            "GATEBOOK_PORT", Integer.toString(port),
                            "GATEBOOK_PUBLIC_URL", proxy.url(),
                            "GATEBOOK_MASTER_KEY", masterKey,
                            "GATEBOOK_OUTBOUND_ALLOW", "127.0.0.1/32",
                            "GATEBOOK_DATABASE_URL",
                                    "postgres://gatebook:%s@127.0.0.1:%d/postgres?sslmode=disable"
                                            .formatted(database().password().value(), relay.port())),
                    "serve"));
            return process();
        }

        Stream<String> log() {
            return lives.stream().flatMap(life -> life.output().lines());
        }
    }

    /** The nodes start at the same moment, on an empty database. */
    Cluster(int size) throws IOException {
        for (int number = 0; number < size; number++) {
            nodes.add(new Node());
        }
        proxy = new RoundRobin(nodes.stream().map(node -> node.port).toList());
        TestPostgres.closeAtExit(this);
        for (Node node : nodes) {
            node.launch();
        }
        nodes.forEach(node -> node.process().awaitReady());
    }

    /** Through the proxy. */
    Http http() {
        return Http.at(proxy.url());
    }

    DatabaseAddress database() {
        return postgres.address();
    }

    List<Path> firstRunFiles() {
        return nodes.stream()
                .map(node -> node.folder.resolve("data/first-run.json"))
                .filter(Files::exists)
                .toList();
    }

    String firstRun(String key) {
        return Http.JSON.readTree(firstRunFiles().get(0)).required(key).asString();
    }

    /** The address of each message that any node has sent. */
    List<String> mailed() {
        return nodes.stream()
                .map(node ->
                        node.folder.resolve("data/outbox").toFile().listFiles((folder, name) -> name.endsWith(".json")))
                .filter(Objects::nonNull)
                .flatMap(Arrays::stream)
                .map(file -> Http.JSON.readTree(file).required("to").asString())
                .toList();
    }

    /** Kills all of its processes, with no chance to write anything. */
    void crashDatabase() throws IOException {
        ProcessHandle server = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(databaseFolder.resolve("postgres/data/postmaster.pid"))
                                .get(0)))
                .orElseThrow();
        Stream.concat(Stream.of(server), server.children().toList().stream()).forEach(ProcessHandle::destroyForcibly);
    }

    void startDatabase() throws IOException {
        postgres = EmbeddedPostgres.start(databaseFolder);
    }

    @Override
    public void close() throws IOException {
        for (Node node : nodes) {
            node.lives.forEach(GatebookProcess::kill);
            node.relay.close();
        }
        proxy.close();
        postgres.close();
    }
}
