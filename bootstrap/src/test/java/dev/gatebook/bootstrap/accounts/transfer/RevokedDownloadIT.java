package dev.gatebook.bootstrap.accounts.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RevokedDownloadIT {
    private final TestTenant tenant = TestServer.shared().newTenant();

    /** The export is several times what the sockets between can hold, so most of it is still unread at the revocation. */
    @Test
    void anExportBreaksOffWhenItsCredentialIsRevoked() throws Exception {
        fill();
        Reply key = tenant.admin()
                .post("/v1/api-keys", "{'name':'Key','type':'secret','scopes':['users:bulk']}")
                .expect(201);

        assertBrokenOff(
                tenant.issuer() + "/api/v1/users/bulk-export",
                "Authorization",
                "Bearer " + key.text("/key"),
                () -> assertThat(tenant.admin()
                                .delete("/v1/api-keys/" + key.text("/id"))
                                .status())
                        .isIn(200, 204));

        Staff admin = Staff.join(tenant, "grace", "tenant_admin");
        Visitor browser = new Visitor();
        browser.signIn(Staff.system(tenant.server()).issuer() + "/account/sign-in", admin.email(), Staff.PASSWORD)
                .expect(303);
        String cookies =
                browser.cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
        assertBrokenOff(
                tenant.server().url() + "/console/" + tenant.slug() + "/users/export?format=ndjson",
                "Cookie",
                cookies,
                () -> tenant.admin().delete("/api/v1/staff/" + admin.id()).expect(204));
    }

    private void fill() {
        String file = IntStream.range(0, 2000)
                .mapToObj(index -> "{\"email\":\"u%d@example.com\",\"attributes\":{\"note\":\"%s\"}}\n"
                        .formatted(index, "x".repeat(7000)))
                .collect(Collectors.joining());
        String job = "/api/v1/users/bulk-import/"
                + tenant.admin()
                        .upload("/api/v1/users/bulk-import", "application/x-ndjson", file.getBytes(UTF_8))
                        .expect(202)
                        .id();
        await().atMost(Duration.ofMinutes(2))
                .until(() -> "2000".equals(tenant.admin().get(job).text("/data/imported")));
    }

    private static void assertBrokenOff(String url, String header, String credential, Runnable revoke)
            throws Exception {
        HttpRequest export = HttpRequest.newBuilder(URI.create(url))
                .header(header, credential)
                .version(HttpClient.Version.HTTP_1_1)
                .build();
        try (InputStream body = HttpClient.newHttpClient()
                .send(export, HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            assertThat(new String(body.readNBytes(10), UTF_8)).isEqualTo("{\"id\":\"usr");
            revoke.run();

            assertThatThrownBy(body::readAllBytes).isInstanceOf(IOException.class);
        }
    }
}
