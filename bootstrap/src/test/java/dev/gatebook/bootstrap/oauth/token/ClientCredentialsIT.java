package dev.gatebook.bootstrap.oauth.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClientCredentialsIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app(
            "m2m", "'allowed_scopes':['users:read','audit:read','openid']", "'audience':'https://api.example.com'");

    @Test
    void anApplicationGetsItsAllowedScopesButNoneOfAUser() {
        Reply reply = app.clientCredentials().expect(200);

        assertThat(reply.json().propertyNames())
                .containsExactlyInAnyOrder("access_token", "token_type", "expires_in", "scope");
        assertThat(reply.text("/scope")).isEqualTo("users:read audit:read");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        JsonNode claims = TestApp.claims(reply.text("/access_token"));
        assertThat(claims.get("sub").asString()).isEqualTo(app.id());
        assertThat(claims.get("aud"))
                .extracting(JsonNode::asString)
                .containsExactly("https://api.example.com", tenant.issuer());
        JsonNode entry = tenant.onlyEntry("oauth.token_issued");
        assertThat(entry.at("/data/grant_type").asString()).isEqualTo("client_credentials");
        assertThat(entry.at("/actor/id").asString()).isEqualTo(app.id());
    }

    @Test
    void aTokenOpensOnlyTheRoutesOfItsScope() {
        Http reader = tenant.server()
                .http()
                .bearer(app.token("grant_type", "client_credentials", "scope", "users:read users:write")
                        .text("/access_token"));

        reader.get("/api/v1/users").expect(200);
        reader.get("/api/v1/audit/events").expect(403, "insufficient_scope");
        reader.post("/api/v1/users", "{'email':'a@example.com'}").expect(403, "insufficient_scope");
        reader.get(tenant.server().tenantsPath()).expect(403, "insufficient_scope");
        app.token("grant_type", "client_credentials", "scope", "users:write").expect(400, "invalid_scope");
    }

    @Test
    void aChangedOrUnsignedTokenIsRefused() {
        String[] parts = app.token("grant_type", "client_credentials", "scope", "audit:read")
                .text("/access_token")
                .split("\\.", 3);
        String widened =
                encode(new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8).replace("audit:read", "users:read"));

        for (String forged : List.of(
                parts[0] + "." + widened + "." + parts[2],
                encode("{\"alg\":\"none\",\"typ\":\"at+jwt\"}") + "." + widened + ".",
                parts[0] + "." + parts[1] + ".",
                encode("null") + "." + encode("null") + ".AA",
                "junk")) {
            Reply reply = tenant.http().bearer(forged).get("/api/v1/users").expect(401, "invalid_token");
            assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer error=\"invalid_token\"");
        }
    }

    @Test
    void eachRefusalHasTheRfcsErrorAndAnEntry() {
        Reply wrongSecret =
                new TestApp(tenant, app.id(), "wrong").clientCredentials().expect(401, "invalid_client");
        new TestApp(tenant, app.id(), null).clientCredentials().expect(401, "invalid_client");
        new TestApp(tenant, app.secret(), "swapped").clientCredentials().expect(401, "invalid_client");
        tenant.http()
                .with("Authorization", "Basic !!!")
                .form("/oauth2/token", "grant_type", "client_credentials")
                .expect(401, "invalid_client");
        tenant.app("spa").clientCredentials().expect(400, "unauthorized_client");
        app.token("grant_type", "password").expect(400, "unsupported_grant_type");
        app.token("scope", "users:read").expect(400, "invalid_request");
        app.token("grant_type", "client_credentials", "scope", "users:read", "scope", "audit:read")
                .expect(400, "invalid_request");
        app.token("grant_type", "client_credentials", "client_secret", app.secret())
                .expect(400, "invalid_request");
        tenant.http().post("/oauth2/token", "{}").expect(400, "invalid_request");
        tenant.http()
                .send("POST", "/oauth2/token", "application/x-www-form-urlencoded", "grant_type=%zz")
                .expect(400, "invalid_request");

        List<JsonNode> entries = tenant.entries("type=oauth.token_request_failed");
        assertThat(wrongSecret.header("WWW-Authenticate")).startsWith("Basic");
        assertThat(entries)
                .hasSize(11)
                .allMatch(entry -> entry.get("outcome").asString().equals("failure"));
        assertThat(entries.get(0).at("/data/error").asString()).isEqualTo("invalid_client");
        assertThat(entries.get(0).at("/target/id").asString()).isEqualTo(app.id());
        assertThat(entries.toString()).doesNotContain(app.secret());
    }

    @Test
    void bothHalvesOfABasicHeaderAreFormDecoded() {
        String escaped = app.secret().chars().mapToObj("%%%02X"::formatted).collect(Collectors.joining());

        new TestApp(tenant, app.id().replace("_", "%5F"), escaped)
                .clientCredentials()
                .expect(200);
    }

    private static String encode(String json) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(json.getBytes(UTF_8));
    }
}
