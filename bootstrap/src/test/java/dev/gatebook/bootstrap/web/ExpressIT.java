package dev.gatebook.bootstrap.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.shared.ledger.Writes;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The express lane must give what WebFlux gives, however the bytes arrive. */
class ExpressIT {
    private static final String CHECK = "/api/v1/resources/check";
    private static final Pattern ANSWER = Pattern.compile("\"allowed\":(\\w+)|\"code\":\"(\\w+)\"");

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Permissions api = new Permissions(tenant).withDrive();

    @BeforeEach
    void share() {
        api.write("document:plan viewer user:ada");
    }

    @Test
    void bothWaysGiveTheSameStatusHeadersAndBody() {
        api.indexed();
        List<Http> callers = List.of(
                tenant.admin(),
                tenant.withScopes("resources:read"),
                tenant.withScopes("users:read"),
                tenant.http(),
                tenant.http().bearer("nonsense"),
                tenant.admin().with("X-Tenant-ID", "default"),
                tenant.admin().with("Accept", "text/html"),
                tenant.http().bearer(TestServer.shared().firstRun("secret_key")));
        Set<Integer> statuses = new HashSet<>();

        for (Http caller : callers) {
            for (String body : List.of(
                    check("ada"),
                    check("eve"),
                    check("ada").replace("plan", "nope"),
                    check("ada") + "{}",
                    "{'x':1}",
                    "null",
                    "")) {
                Http named = caller.with("X-Request-ID", "same");
                Reply express = named.post(CHECK, body);
                Reply ordinary =
                        named.with("X-Min-Position", tenant.id() + ".1").post(CHECK, body);

                assertThat(List.of(
                                express.status(),
                                express.body(),
                                express.response().headers()))
                        .isEqualTo(List.of(
                                ordinary.status(),
                                ordinary.body(),
                                ordinary.response().headers()));
                statuses.add(express.status());
            }
        }
        assertThat(statuses).contains(200, 400, 401, 403, 404, 406, 422);
    }

    @Test
    void bothWaysGiveTheSameAtTheProtocolEndpoints() {
        tenant.user("ada@example.com");
        TestApp app = tenant.app("server", "'grant_types':['authorization_code','refresh_token','client_credentials']");
        String token = app.tokens("ada@example.com").text("/access_token");
        String client = Http.encode("client_id", app.id(), "client_secret", app.secret());
        List<Function<Http, Reply>> requests = new ArrayList<>();
        Stream.of(token, "nonsense", app.clientCredentials().text("/access_token"))
                .forEach(bearer -> requests.add(http -> http.bearer(bearer).get("/oauth2/userinfo")));
        for (String form : List.of(
                "",
                "%zz",
                "token=" + token,
                client + "&token=" + token,
                client + "&token=a&token=b",
                client + "x&grant_type=client_credentials",
                client + "&grant_type=refresh_token&refresh_token=x",
                client + "&grant_type=client_credentials")) {
            Stream.of("token", "introspect")
                    .forEach(endpoint -> requests.add(http ->
                            http.send("POST", "/oauth2/" + endpoint, "application/x-www-form-urlencoded", form)));
        }

        Http named = tenant.http().with("X-Request-ID", "same");
        Function<Reply, List<Object>> gist = reply -> List.of(
                reply.status(),
                reply.body().replaceAll("\"ey[^\"]*\"", ""),
                HttpHeaders.of(
                        reply.response().headers().map(), (name, value) -> !name.equalsIgnoreCase("X-Ledger-Position")),
                reply.header("X-Ledger-Position") != null);
        assertThat(requests)
                .allSatisfy(request -> assertThat(gist.apply(request.apply(named)))
                        .isEqualTo(gist.apply(request.apply(named.with("X-Min-Position", tenant.id() + ".1")))));
    }

    @Test
    void pipelinedTokenRequestsAreEachRunOnceAndAnsweredInOrder() throws IOException {
        TestApp app = tenant.app("m2m");
        List<String> secrets = new Random(4)
                .ints(40, 0, 3)
                .mapToObj(dice -> dice == 0 ? "wrong" : app.secret())
                .toList();
        try (Socket socket = connect()) {
            socket.getOutputStream()
                    .write(secrets.stream()
                            .map(secret -> tokenRequest(app.id(), secret) + request("{}", ""))
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));
            assertThat(secrets).allSatisfy(secret -> {
                assertThat(ask(socket, "", 1)).startsWith(secret.equals("wrong") ? "HTTP/1.1 401" : "HTTP/1.1 200");
                assertThat(ask(socket, "", 1)).startsWith("HTTP/1.1 422");
            });
        }
        assertThat(tenant.entries("type=oauth.token_issued")).hasSize(Collections.frequency(secrets, app.secret()));
        assertThat(tenant.entries("type=oauth.token_request_failed")).hasSize(Collections.frequency(secrets, "wrong"));
    }

    @Test
    void aStopWaitsForATokenThatIsBeingWritten() throws SQLException {
        TestServer node = tenant.server().secondNode();
        TestApp app = tenant.app("m2m").on(node);
        Writes writes = new Writes(tenant);
        CompletableFuture<Reply> token;
        CompletableFuture<Void> stop;
        try (Connection head = writes.holdHead()) {
            token = CompletableFuture.supplyAsync(app::clientCredentials, work -> new Thread(work).start());
            writes.awaitBlockedWriter();
            stop = CompletableFuture.runAsync(node::close, work -> new Thread(work).start());
            await().during(Duration.ofSeconds(1)).until(() -> !token.isDone());
            head.rollback();
        }
        token.join().expect(200);
        stop.join();
    }

    @Test
    void aRevokedKeyOrASurfaceThatIsOffStopsTheNextCheck() {
        Reply key = tenant.admin()
                .post("/v1/api-keys", "{'name':'Key','type':'secret','scopes':['resources:read']}")
                .expect(201);
        Http app = tenant.http().bearer(key.text("/key"));
        app.post(CHECK, check("ada")).expect(200);

        tenant.admin().delete("/v1/api-keys/" + key.text("/id"));
        app.post(CHECK, check("ada")).expect(401);

        tenant.settings("{'surfaces':['oauth']}");
        tenant.admin().post(CHECK, check("ada")).expect(404);
    }

    /** WebFlux spells a header's name in capitals, and the lane as Netty does, which tells who answered. */
    @Test
    void theLaneTakesChecksBeforeAndAfterOtherRequestsOfTheConnection() throws IOException {
        try (Socket socket = connect()) {
            assertThat(Stream.of(check("ada"), "{}", check("eve"))
                            .map(body -> ask(socket, request(body, ""), 7).contains("content-type")))
                    .containsExactly(true, false, true);
            // bench/express.sh goes around the lane with this header.
            assertThat(ask(socket, request(check("ada"), "Accept: application/json, */*\r\n"), 1000))
                    .contains("Content-Type", "\"allowed\":true");
            assertThat(ask(socket, request(check("ada"), "Origin: https://example.com\r\n"), 1000))
                    .contains("Vary: Origin");
            assertThat(ask(socket, request(check("ada") + " ".repeat(100_000), ""), 1 << 20))
                    .contains("content-type", "\"allowed\":true");
        }
    }

    @Test
    void pipelinedRequestsAreAnsweredInOrderFromMemoryOrNot() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 10; round++) {
            List<String> expected = random.ints(20, 0, 4)
                    .mapToObj(dice -> List.of("true", "true", "false", "validation_failed")
                            .get(dice))
                    .toList();
            String requests = expected.stream()
                    .map(answer -> request(
                            answer.equals("true") ? check("ada") : answer.equals("false") ? check("eve") : "{}", ""))
                    .collect(Collectors.joining());
            try (Socket socket = connect()) {
                socket.getOutputStream().write(requests.getBytes(UTF_8));

                assertThat(expected.stream()
                                .flatMap(any ->
                                        ANSWER.matcher(ask(socket, "", 1)).results())
                                .map(found -> requireNonNullElse(found.group(1), found.group(2))))
                        .containsExactlyElementsOf(expected);
            }
            // The first check after a write waits for the index, while later requests arrive.
            api.write("document:plan viewer user:u" + round);
        }
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(tenant.server().url()).getPort());
        socket.setSoTimeout(30_000);
        socket.setTcpNoDelay(true);
        return socket;
    }

    private static String ask(Socket socket, String request, int bytesAtATime) {
        try {
            byte[] bytes = request.getBytes(UTF_8);
            for (int start = 0; start < bytes.length; start += bytesAtATime) {
                socket.getOutputStream().write(bytes, start, Math.min(bytesAtATime, bytes.length - start));
            }
            StringBuilder head = new StringBuilder();
            while (head.indexOf("\r\n\r\n") < 0) {
                head.append(Character.toChars(socket.getInputStream().read()));
            }
            int length = Integer.parseInt(head.toString().replaceFirst("(?is).*content-length: (\\d+).*", "$1"));
            return head + new String(socket.getInputStream().readNBytes(length), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String tokenRequest(String id, String secret) {
        String form = Http.encode("grant_type", "client_credentials", "client_id", id, "client_secret", secret);
        return "POST /t/%s/oauth2/token HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: %d\r\n\r\n%s"
                .formatted(tenant.slug(), form.length(), form);
    }

    private String request(String body, String moreHeaders) {
        return "POST /t/%s%s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n%s\r\n%s"
                .formatted(
                        tenant.slug(),
                        CHECK,
                        tenant.server().firstRun("operator_key"),
                        body.length(),
                        moreHeaders,
                        body.replace('\'', '"'));
    }

    private static String check(String user) {
        return "{'subject':{'type':'user','id':'%s'},'action':'view','resource':{'type':'document','external_id':'plan'}}"
                .formatted(user);
    }
}
