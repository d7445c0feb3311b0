package dev.gatebook.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class BadRequestsIT {
    private static final String USERS = "/api/v1/users";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @Test
    void aBodyThatIsNotOneJsonObjectIsA400() {
        for (String body : List.of(
                "",
                "{",
                "[]",
                "null",
                "5",
                "{'email':'a@example.com'} {}",
                "{'email':'a@example.com','email':'b@example.com'}")) {
            admin.post(USERS, body).expect(400);
            admin.patch("/api/v1/settings", body).expect(400);
        }
        admin.send("POST", USERS, "text/plain", "{}").expect(415, "unsupported_media_type");
        admin.send("POST", USERS, "nonsense", "{}").expect(415, "unsupported_media_type");
        admin.post(USERS, "\uFEFF{'email':'bom@example.com'}").expect(201);
    }

    @Test
    void jsonMayNestThirtyTwoDeepAndNoDeeper() {
        IntFunction<String> nested =
                depth -> "{'email':'a@example.com','attributes':" + "{'a':".repeat(depth - 1) + "1" + "}".repeat(depth);

        assertThat(admin.post(USERS, nested.apply(33))
                        .expect(400, "invalid_json")
                        .text("/error/message"))
                .contains("32");
        admin.get(USERS + "/" + admin.post(USERS, nested.apply(32)).expect(201).id())
                .expect(200);
    }

    @Test
    void aBodyOverOneMebibyteIsRefused() {
        String padding = " ".repeat(1024 * 1024);

        admin.post(USERS, "{}" + padding).expect(413, "payload_too_large");
        admin.post(USERS, "{'email':'a@example.com'}" + padding.substring(100)).expect(201);
    }

    @Test
    void everyErrorHasTheSurfacesBodyAndTheRequestsId() {
        Reply missing =
                admin.with("X-Request-ID", "trace-1").get("/api/v1/nothing").expect(404, "not_found");

        assertThat(missing.json().get("error").propertyNames())
                .containsExactly("code", "message", "status", "request_id", "details");
        assertThat(List.of(missing.header("X-Request-ID"), missing.text("/error/request_id")))
                .containsOnly("trace-1");
        assertThat(admin.with("X-Request-ID", "<not an id>").get(USERS).header("X-Request-ID"))
                .startsWith("req_");
        assertThat(admin.send("PUT", USERS, null, null)
                        .expect(405, "method_not_allowed")
                        .header("Allow"))
                .contains("GET");
        assertThat(tenant.http()
                        .get("/oauth2/token")
                        .expect(405)
                        .json()
                        .get("error")
                        .asString())
                .isEqualTo("invalid_request");
        admin.with("X-Min-Position", "soon").get(USERS).expect(400, "invalid_request");
        admin.with("Accept", "image/png").get(USERS).expect(406);
    }

    @Test
    void oddTextInAnIdOrAFilterIsNeverAFault() {
        for (String odd : List.of("%00", "%27%20OR%201=1--", "%F0%9F%99%82", "%FF", "%25", "x".repeat(4000))) {
            for (String path : List.of(
                    USERS + "/",
                    "/api/v1/applications/",
                    USERS + "?email=",
                    "/api/v1/audit/events?actor_id=",
                    "/api/v1/audit/events?type=",
                    "/oauth2/authorize?redirect_uri=x&client_id=")) {
                assertThat(admin.get(path + odd).status()).as(path + odd).isIn(200, 400, 404, 422);
            }
            assertThat(tenant.server()
                            .http()
                            .get("/t/" + odd + "/.well-known/jwks.json")
                            .status())
                    .isEqualTo(404);
            assertThat(new TestApp(tenant, odd, odd).clientCredentials().status())
                    .isIn(400, 401);
        }
    }

    @Test
    void theServersOwnRoutesNeedNoCredential() {
        for (String path : List.of("/health/live", "/health/ready", "/openapi.json", "/assets/hosted.css")) {
            tenant.server().http().get(path).expect(200);
        }
    }
}
