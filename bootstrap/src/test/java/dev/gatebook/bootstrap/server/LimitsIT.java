package dev.gatebook.bootstrap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestTenant;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The stated limits, at their edge and far past it, and overload, on the built jar with a heap of 512 MiB and two cores. */
class LimitsIT {
    private static final int MEBIBYTE = 1024 * 1024;
    private static final String USERS = "/api/v1/users";
    private static final String RESOURCES = Permissions.RESOURCES;
    private static Node node;
    private static GatebookProcess server;
    private static Http admin;

    @BeforeAll
    static void start() throws IOException {
        node = Node.fresh();
        Map<String, String> variables = new HashMap<>(node.variables());
        variables.put("JAVA_TOOL_OPTIONS", "-XX:ActiveProcessorCount=2");
        server = GatebookProcess.run(node.folder(), variables, "serve").awaitReady();
        admin = node.holding("secret_key");
        admin.post(
                        Permissions.TYPES,
                        "{'name':'folder','relations':[{'name':'parent'},%s]}"
                                .formatted(Permissions.relation(
                                        "viewer", Permissions.THIS, Permissions.inherited("parent", "viewer"))))
                .expect(201);
    }

    @AfterEach
    void itStillServesAndHasLoggedNoFault() {
        admin.get(USERS).expect(200);
        assertThat(server.output()).doesNotContain("ERROR", "OutOfMemory");
    }

    @AfterAll
    static void stop() {
        server.kill();
    }

    @Test
    void aBodyMayHaveOneMebibyte() throws IOException {
        String user = "{'email':'body@example.com'}";
        admin.post(USERS, user + " ".repeat(MEBIBYTE - user.length())).expect(201);
        assertThat(statusOfHead(USERS, "application/json", "Content-Length: " + (MEBIBYTE + 1), ""))
                .isEqualTo(413);
        assertThat(statusOfHead(
                        USERS,
                        "application/json",
                        "Transfer-Encoding: chunked",
                        "7fffffff\r\n" + " ".repeat(MEBIBYTE + 1)))
                .isEqualTo(413);
        assertThat(statusOfHead(
                        "/oauth2/token",
                        "application/x-www-form-urlencoded",
                        "Transfer-Encoding: chunked",
                        "7fffffff\r\n" + "a".repeat(MEBIBYTE + 1)))
                .isIn(400, 413);
    }

    @Test
    void anImportMayHaveOneGibibyte() throws IOException {
        assertThat(statusOfHead(USERS + "/bulk-import", "text/csv", "Content-Length: " + (1024L * MEBIBYTE + 1), ""))
                .isEqualTo(413);
        admin.send("POST", USERS + "/bulk-import", "text/csv", "email\n\"" + "x".repeat(MEBIBYTE / 2))
                .expect(422, "invalid_file");
    }

    @Test
    void jsonThatNestsHalfAMillionDeepIsRefused() {
        admin.post(USERS, "{'attributes':{'a':" + "[".repeat(MEBIBYTE / 2)).expect(400, "invalid_json");
    }

    @Test
    void attributesMayHaveSixteenKibibytesHoweverManyComeAtOnce() {
        IntFunction<String> user = size -> "{'email':'size%d@example.com','attributes':{'a':'%s'}}"
                .formatted(size, "x".repeat(size - "{'a':''}".length()));
        admin.post(USERS, user.apply(16 * 1024)).expect(201);
        admin.post(USERS, user.apply(16 * 1024 + 1)).expect(422);

        // Parsed, each of these takes some twenty times its size.
        String swelling =
                "{'email':'swelling@example.com','attributes':{'a':[" + "{},".repeat(MEBIBYTE / 3 - 100) + "{}]}}";
        assertThat(Parallel.times(40, index -> admin.post(USERS, swelling).status()))
                .containsOnly(422);
    }

    @Test
    void aPasswordMayHave1024Bytes() {
        String longest = "Ünusual-" + "pass word ".repeat(101) + "12345";
        admin.post(USERS, "{'email':'long@example.com','password':'%s'}".formatted(longest))
                .expect(201);
        for (String more : List.of("6", "6".repeat(MEBIBYTE - 2000))) {
            assertThat(admin.post(USERS, "{'email':'longer@example.com','password':'%s'}".formatted(longest + more))
                            .expect(422)
                            .body())
                    .contains("1024");
        }
    }

    @Test
    void aBulkMayHave500OperationsAndABatch1000Checks() {
        IntFunction<Reply> bulk = size ->
                write(IntStream.range(0, size).mapToObj(number -> tuple("wide", "viewer", "user", "u" + number)));
        IntFunction<Reply> batch = size -> admin.post(
                RESOURCES + "/check-batch",
                "{'subject':{'type':'user','id':'u1'},'checks':[%s]}"
                        .formatted(String.join(
                                ",",
                                Collections.nCopies(
                                        size,
                                        "{'action':'viewer','resource':{'type':'folder','external_id':'wide'}}"))));

        assertThat(IntStream.of(501, 7000, 500).mapToObj(bulk).map(Reply::status))
                .containsExactly(422, 422, 200);
        assertThat(IntStream.of(1001, 14_000, 1000).mapToObj(batch).map(Reply::status))
                .containsExactly(422, 422, 200);
    }

    @Test
    void aWalkMayGo100LevelsAndADeeperOneIsAnErrorNotANo() {
        write(Stream.concat(
                        Stream.of(tuple("f0", "viewer", "user", "ada")),
                        IntStream.range(0, 101)
                                .mapToObj(level -> tuple("f" + (level + 1), "parent", "folder", "f" + level))))
                .expect(200);
        IntFunction<Reply> check = level -> admin.post(
                RESOURCES + "/check",
                "{'subject':{'type':'user','id':'ada'},'action':'viewer','resource':{'type':'folder','external_id':'f%d'}}"
                        .formatted(level));

        assertThat(check.apply(100).expect(200).text("/data/allowed")).isEqualTo("true");
        assertThat(check.apply(101).expect(422).body()).contains("100");
    }

    @Test
    void aFloodOfPasswordsIsShedWhileTokensAreStillIssued() {
        admin.patch("/api/v1/settings", "{'rate_limits':{'per_ip_per_minute':100000}}")
                .expect(200);
        node.addUser("ada@example.com");
        Reply app = admin.post("/api/v1/applications", "{'name':'Worker','type':'m2m'}")
                .expect(201);
        Http screens = node.holding("publishable_key");
        IntFunction<Reply> signIn = index -> screens.post(
                "/v1/auth/sign-in", "{'email':'ada@example.com','password':'%s'}".formatted(TestTenant.PASSWORD));

        AtomicBoolean full = new AtomicBoolean();
        CompletableFuture<List<Reply>> flood = CompletableFuture.supplyAsync(() -> Parallel.times(640, index -> {
            Reply reply = signIn.apply(index);
            full.compareAndSet(false, reply.status() == 503);
            return reply;
        }));
        List<Integer> whileFull = new ArrayList<>();
        while (!flood.isDone()) {
            boolean counts = full.get();
            Reply token = TestApp.of(node.http(), app).clientCredentials();
            if (counts) {
                whileFull.add(token.status());
            }
        }

        assertThat(Collections.frequency(whileFull, 200))
                .as("tokens while the passwords waited")
                .isGreaterThan(3);

        assertThat(flood.join()).extracting(Reply::status).containsOnly(200, 503);
        assertThat(flood.join())
                .filteredOn(reply -> reply.status() == 503)
                .allMatch(reply -> reply.header("Retry-After") != null);
        signIn.apply(0).expect(200);
    }

    private static String tuple(String folder, String relation, String type, String id) {
        return "{'op':'create','resource':{'type':'folder','external_id':'%s'},'relation':'%s','subject':{'type':'%s','id':'%s'}}"
                .formatted(folder, relation, type, id);
    }

    private static Reply write(Stream<String> tuples) {
        return admin.post(
                RESOURCES + "/relations/bulk", tuples.collect(Collectors.joining(",", "{'operations':[", "]}")));
    }

    /** The answer must come without the rest of the body. */
    private static int statusOfHead(String path, String mediaType, String length, String start) throws IOException {
        try (Socket socket = new Socket("localhost", URI.create(admin.base()).getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write(String.join(
                                    "\r\n",
                                    "POST " + path + " HTTP/1.1",
                                    "Host: localhost",
                                    "Authorization: " + admin.headers().get("Authorization"),
                                    "Content-Type: " + mediaType,
                                    length,
                                    "",
                                    start)
                            .getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }
}
