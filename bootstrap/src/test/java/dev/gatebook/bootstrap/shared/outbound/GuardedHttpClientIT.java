package dev.gatebook.bootstrap.shared.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.gatebook.application.shared.outbound.AddressPolicy;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.bootstrap.config.Networks;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.TestCertificate;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.rest.outbound.shared.http.GuardedHttpClient;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

/** Every name resolves by this test's table, and every address is one of its own servers. */
class GuardedHttpClientIT {
    private final Map<String, Deque<List<String>>> answers = new ConcurrentHashMap<>();
    private final Receiver allowed = new Receiver("127.0.0.1").answer(200, "hello");
    private final List<GuardedHttpClient> clients = new ArrayList<>();

    @AfterEach
    void close() {
        allowed.close();
        clients.forEach(GuardedHttpClient::close);
    }

    @Test
    void aRequestArrivesWholeUnderItsHostsName() throws SSLException {
        resolves("app.test", List.of("127.0.0.1"));

        assertThat(client("127.0.0.1/32")
                        .post(url("http://app.test", allowed, "/a%2Fb?c=%7Bd%7D"), "text/plain", "é")
                        .block())
                .isEqualTo("hello");

        assertThat(allowed.received)
                .singleElement()
                .extracting("method", "target", "host", "body")
                .containsExactly("POST", "/a%2Fb?c=%7Bd%7D", "app.test:" + allowed.port(), "é");
    }

    @Test
    void loopbackIsClosedUnlessTheOperatorAllowsIt() throws SSLException {
        resolves("app.test", List.of("127.0.0.1"));

        fails(client("").get(url("http://app.test", allowed, "/")), "GATEBOOK_OUTBOUND_ALLOW");

        assertThat(allowed.received).isEmpty();
    }

    @Test
    void theAddressThatIsCheckedIsTheOneConnectedTo() throws IOException {
        try (Receiver inner = new Receiver(
                HttpServer.create(new InetSocketAddress(Networks.literal("127.0.0.2"), allowed.port()), 0))) {
            GuardedHttpClient client = client("127.0.0.1/32");
            resolves("shifty.test", List.of("127.0.0.1"));
            resolves("shifty.test", List.of("127.0.0.2"));
            resolves("shifty.test", List.of("127.0.0.2", "127.0.0.1"));
            HttpUrl url = url("http://shifty.test", allowed, "");

            client.get(url).block();
            fails(client.get(url), "not public");
            client.get(url).block();

            assertThat(allowed.received).hasSize(2);
            assertThat(inner.received).isEmpty();
        }
    }

    @Test
    void aRedirectIsNotFollowed() throws SSLException {
        resolves("app.test", List.of("127.0.0.1"));
        allowed.answer(exchange -> {
            exchange.getResponseHeaders().add("Location", allowed.url("/next"));
            exchange.sendResponseHeaders(307, -1);
        });

        fails(client("127.0.0.1").get(url("http://app.test", allowed, "/")), "307");

        assertThat(allowed.received).hasSize(1);
    }

    @Test
    void anAnswerIsLimitedInSizeAndTime() throws SSLException {
        GuardedHttpClient client = client("127.0.0.1");
        HttpUrl url = url("http://app.test", allowed, "/");
        Stream.generate(() -> List.of("127.0.0.1")).limit(3).forEach(addresses -> resolves("app.test", addresses));

        allowed.answer(200, "x".repeat(GuardedHttpClient.MAX_BYTES));
        assertThat(client.get(url).block()).hasSize(GuardedHttpClient.MAX_BYTES);
        allowed.answer(200, "x".repeat(GuardedHttpClient.MAX_BYTES + 1));
        fails(client.get(url), "256 KiB");
        allowed.answer(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write('x');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(100_000_000);
            }
        });
        fails(client.get(url), "5 seconds");
    }

    @Test
    void tlsNeedsATrustedCertificateForTheHostsName() throws Exception {
        TestCertificate certificate = TestCertificate.of("app.test");
        HttpsServer server = HttpsServer.create(new InetSocketAddress(Networks.literal("127.0.0.1"), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(certificate.serverContext()));
        Stream.of("app.test", "app.test", "other.test").forEach(host -> resolves(host, List.of("127.0.0.1")));
        GuardedHttpClient trusting = client(
                "127.0.0.1",
                SslContextBuilder.forClient().trustManager(certificate.pem().toFile()));

        try (Receiver site = new Receiver(server).answer(200, "secure")) {
            assertThat(trusting.get(url("https://app.test", site, "/")).block()).isEqualTo("secure");
            fails(trusting.get(url("https://other.test", site, "/")), "TLS");
            fails(client("127.0.0.1").get(url("https://app.test", site, "/")), "TLS");
            assertThat(site.received).hasSize(1);
        }
    }

    @Test
    void anUnknownHostIsNamedAsTheCause() throws SSLException {
        fails(client("").get(new HttpUrl("https://nowhere.test/")), "unknown");
    }

    /** The policy alone: nothing is connected to. */
    @Test
    void onlyGlobalUnicastAddressesArePublic() {
        AddressPolicy policy = new AddressPolicy(address -> false);

        assertThat(Stream.of(
                                "0.0.0.0",
                                "10.1.2.3",
                                "100.64.0.1",
                                "127.8.8.8",
                                "169.254.0.1",
                                "172.16.0.1",
                                "172.31.255.255",
                                "192.0.0.8",
                                "192.168.1.1",
                                "198.18.0.1",
                                "224.0.0.1",
                                "255.255.255.255",
                                "::",
                                "::1",
                                "::ffff:10.0.0.1",
                                "::a00:1",
                                "64:ff9b::a00:1",
                                "2002:a00:1::",
                                "2001::1",
                                "fc00::1",
                                "fe80::1",
                                "ff02::1")
                        .map(Networks::literal))
                .noneMatch(policy::permits);
        assertThat(Stream.of("100.128.0.1", "172.32.0.1", "203.0.113.7", "2001:db8::1", "64:ff9b::cb00:7107")
                        .map(Networks::literal))
                .allMatch(policy::permits);
    }

    private void resolves(String host, List<String> addresses) {
        answers.computeIfAbsent(host, name -> new ConcurrentLinkedDeque<>()).add(addresses);
    }

    private GuardedHttpClient client(String networks) throws SSLException {
        return client(networks, SslContextBuilder.forClient());
    }

    /** Each answer of the resolver serves once, so a second look-up within one call would fail it. */
    private GuardedHttpClient client(String networks, SslContextBuilder tls) throws SSLException {
        GuardedHttpClient client = new GuardedHttpClient(
                new AddressPolicy(Networks.parse("", networks)::contains),
                host -> {
                    List<String> next =
                            answers.getOrDefault(host, new ArrayDeque<>()).poll();
                    if (next == null) {
                        throw new UnknownHostException(host);
                    }
                    return next.stream().map(Networks::literal).toList();
                },
                tls.build());
        clients.add(client);
        return client;
    }

    private static HttpUrl url(String origin, Receiver site, String path) {
        return new HttpUrl(origin + ":" + site.port() + path);
    }

    private static void fails(Mono<String> call, String cause) {
        assertThatThrownBy(call::block).isInstanceOf(Outbound.Failure.class).hasMessageContaining(cause);
    }
}
