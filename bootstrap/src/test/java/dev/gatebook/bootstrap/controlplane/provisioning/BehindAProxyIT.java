package dev.gatebook.bootstrap.controlplane.provisioning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A server whose public URL is https, with a base domain, behind a proxy on loopback. */
class BehindAProxyIT {
    private static TestServer server;
    private static TestTenant tenant;

    @BeforeAll
    static void start() {
        server = TestServer.start(Map.of(
                "GATEBOOK_PUBLIC_URL",
                "https://id.example.com",
                "GATEBOOK_BASE_DOMAIN",
                "example.com",
                "GATEBOOK_TRUSTED_PROXIES",
                "127.0.0.1/32"));
        tenant = server.newTenant();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void eachIssuerIsItsOwnHostWhateverTheProxySends() throws IOException {
        assertThat(discoveryAt(tenant.slug() + ".example.com"))
                .contains("\"token_endpoint\":\"https://" + tenant.slug() + ".example.com/oauth2/token\"");
        assertThat(discoveryAt("id.example.com")).contains("\"issuer\":\"https://id.example.com\"");
        assertThat(discoveryAt("elsewhere.test")).contains("\"issuer\":\"https://id.example.com\"");
        assertThat(discoveryAt("nobody.example.com")).contains("tenant_not_found");
        tenant.http().get("/.well-known/openid-configuration").expect(404);
    }

    @Test
    void theSlugOfThePublicUrlsOwnHostIsNotToBeHad() {
        server.operator().post(server.tenantsPath(), "{'slug':'id','name':'x'}").expect(409, "slug_unavailable");
    }

    @Test
    void cookiesAreSecureAndTheLedgerHasTheAddressThatTheProxySaw() {
        Http admin = server.operator().with("X-Forwarded-For", "198.51.100.1, 203.0.113.9");
        String app = admin.post(
                        "/api/v1/applications",
                        "{'name':'x','type':'spa','redirect_uris':['%s']}".formatted(TestApp.CALLBACK))
                .id();

        Reply page = new Visitor()
                .open(new TestApp(tenant, app, null).authorizeUrl().replace("/t/" + tenant.slug(), ""))
                .expect(200);

        assertThat(page.header("Set-Cookie")).startsWith("__Host-").contains("Secure");
        assertThat(admin.get("/api/v1/audit/events?target_id=" + app).text("/data/0/context/ip"))
                .isEqualTo("203.0.113.9");
    }

    // The JDK's client does not let a caller choose the Host header.
    private static String discoveryAt(String host) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            socket.getOutputStream()
                    .write(("GET /.well-known/openid-configuration HTTP/1.1\r\nHost: " + host
                                    + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
