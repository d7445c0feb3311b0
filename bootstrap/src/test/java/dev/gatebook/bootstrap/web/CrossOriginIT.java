package dev.gatebook.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CrossOriginIT {
    private static final String ALLOW = "Access-Control-Allow-Origin";
    private static final String OWN = "https://notes.example.com";
    private static final String OTHER = "https://mail.example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app("spa", "'allowed_origins':['" + OWN + "']");

    @Test
    void anAnswerIsReadableOnlyFromItsOwnApplicationsOrigins() {
        tenant.app("spa", "'allowed_origins':['" + OTHER + "']");
        tenant.user("ada@example.com");

        Reply tokens =
                app.with("Origin", OWN).redeem(app.code("ada@example.com")).expect(200);
        Http user = tenant.http().bearer(tokens.text("/access_token"));

        assertThat(Stream.of(ALLOW, "Vary", "Access-Control-Allow-Credentials").map(tokens::header))
                .containsExactly(OWN, "Origin", null);
        assertThat(app.with("Origin", OWN).refresh("wrong").expect(400).header(ALLOW))
                .isEqualTo(OWN);
        assertThat(app.with("Origin", OTHER).refresh("wrong").header(ALLOW)).isNull();
        assertThat(user.with("Origin", OWN).get("/oauth2/userinfo").header(ALLOW))
                .isEqualTo(OWN);
        assertThat(user.with("Origin", OTHER).get("/oauth2/userinfo").header(ALLOW))
                .isNull();
        assertThat(tenant.http()
                        .bearer("expired")
                        .with("Origin", OWN)
                        .get("/oauth2/userinfo")
                        .expect(401)
                        .header(ALLOW))
                .isEqualTo(OWN);
    }

    @Test
    void aPreflightPassesWhileSomeApplicationOfTheTenantListsTheOrigin() {
        assertThat(preflight(tenant, OWN).header("Access-Control-Allow-Headers"))
                .contains("Authorization", "DPoP");
        assertThat(Stream.of(OTHER, "null", OWN + ".evil.example")
                        .map(origin -> preflight(tenant, origin).header(ALLOW)))
                .containsOnlyNulls();
        assertThat(preflight(TestServer.shared().newTenant(), OWN).header(ALLOW))
                .isNull();

        tenant.admin()
                .patch("/api/v1/applications/" + app.id(), "{'allowed_origins':[]}")
                .expect(200);

        assertThat(preflight(tenant, OWN).header(ALLOW)).isNull();
    }

    @Test
    void metadataIsOpenToAllAndPagesToNone() {
        assertThat(tenant.http()
                        .with("Origin", OTHER)
                        .get("/.well-known/jwks.json")
                        .header(ALLOW))
                .isEqualTo("*");
        assertThat(tenant.http()
                        .with("Origin", OWN)
                        .get(app.authorizeUrl())
                        .expect(200)
                        .header(ALLOW))
                .isNull();
    }

    private static Reply preflight(TestTenant at, String origin) {
        return at.http()
                .with("Origin", origin)
                .with("Access-Control-Request-Method", "POST")
                .send("OPTIONS", "/oauth2/token", null, null)
                .expect(204);
    }
}
