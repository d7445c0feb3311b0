package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CrashIT {
    private static final int WRITERS = 8;
    private static final int WRITES_OF_EACH_KIND = 150;
    private static final AtomicInteger EMAILS = new AtomicInteger();

    private static Site site;
    private static GatebookProcess server;
    private static Reply app;

    private final Set<String> users = ConcurrentHashMap.newKeySet();
    private final Set<String> tokens = ConcurrentHashMap.newKeySet();
    private volatile boolean crashing;

    @BeforeAll
    static void start() throws IOException {
        site = Site.withDataIn("Ada's data folder").withPrograms();
        server = site.serve().awaitReady();
        app = site.admin()
                .post("/api/v1/applications", "{'name':'Worker','type':'m2m'}")
                .expect(201);
    }

    @AfterAll
    static void stop() {
        server.stop();
    }

    @Test
    void killingTheServerUnderLoadLosesNoAcknowledgedWrite() throws IOException {
        writeUntil(server::kill);
        assertThat(site.postgresProcesses())
                .as("the database that outlives the server")
                .isNotEmpty();

        server = site.serve().awaitReady();

        assertNothingIsLost();
    }

    @Test
    void killingTheServerAndItsDatabaseUnderLoadLosesNoAcknowledgedWrite() throws IOException {
        Path log = site.data().resolve("postgres/postgres.log");
        int logged = Files.readString(log).length();
        writeUntil(() -> {
            site.postgresProcesses().forEach(ProcessHandle::destroyForcibly);
            server.kill();
        });

        server = site.serve().awaitReady();

        assertThat(Files.readString(log).substring(logged)).contains("automatic recovery in progress");
        assertNothingIsLost();
    }

    /** Last, as the others expect a log with nothing in it. */
    @Test
    @Order(Order.DEFAULT + 1)
    void theEmbeddedDatabaseIsStartedAgainWhenItDiesAlone() {
        createUser();
        site.postgresProcesses().forEach(ProcessHandle::destroyForcibly);

        await().atMost(Duration.ofMinutes(1)).until(() -> server.output().contains("The database is back."));
        await().atMost(Duration.ofMinutes(1)).untilAsserted(this::createUser);
        assertThat(users)
                .allSatisfy(user -> site.admin().get("/api/v1/users/" + user).expect(200));
    }

    private void writeUntil(Runnable crash) {
        Parallel.times(WRITERS + 1, index -> {
            if (index < WRITERS) {
                keepWriting(index % 2 == 0 ? this::createUser : this::issueToken);
                return index;
            }
            try {
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> Math.min(users.size(), tokens.size()) >= WRITES_OF_EACH_KIND);
            } finally {
                crashing = true;
                crash.run();
            }
            return index;
        });
    }

    private void keepWriting(Runnable write) {
        try {
            while (server.isAlive()) {
                write.run();
            }
        } catch (UncheckedIOException | AssertionError failure) {
            if (!crashing) {
                throw failure;
            }
        }
    }

    private void createUser() {
        users.add(site.admin()
                .post("/api/v1/users", "{'email':'user%d@example.com'}".formatted(EMAILS.incrementAndGet()))
                .expect(201)
                .id());
    }

    private void issueToken() {
        Reply issued = TestApp.of(site.http(), app).clientCredentials().expect(200);
        tokens.add(TestApp.claims(issued.text("/access_token")).required("jti").asString());
    }

    private void assertNothingIsLost() {
        createUser();
        issueToken();
        List<JsonNode> entries = site.admin().all("/api/v1/audit/events?order=asc&limit=250");
        assertThat(entries.stream()
                        .map(entry -> entry.required("position").asLong())
                        .toList())
                .isEqualTo(LongStream.rangeClosed(1, entries.size()).boxed().toList());
        assertThat(values(entries, "oauth.token_issued", "/data/jti"))
                .containsAll(tokens)
                .doesNotHaveDuplicates();
        List<String> created = values(entries, "user.created", "/target/id");
        assertThat(created).containsAll(users);
        assertThat(site.admin().all("/api/v1/users?limit=100").stream()
                        .map(user -> user.required("id").asString()))
                .containsExactlyInAnyOrderElementsOf(created);
        JsonNode verdict = site.admin().get("/api/v1/audit/verify").expect(200).data();
        assertThat(verdict.required("valid").asBoolean()).isTrue();
        assertThat(verdict.required("entries").asInt()).isEqualTo(entries.size());
        assertThat(server.output().lines().filter(line -> !line.contains("each message is a file")))
                .containsExactly("Gatebook is ready at " + site.url());
    }

    private static List<String> values(List<JsonNode> entries, String type, String pointer) {
        return entries.stream()
                .filter(entry -> entry.required("type").asString().equals(type))
                .map(entry -> entry.requiredAt(pointer).asString())
                .toList();
    }
}
