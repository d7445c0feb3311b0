package dev.gatebook.bootstrap.oauth.authorization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.persistence.shared.cache.NodeCache;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenIdParametersIT {
    private static final String ADA = "ada@example.com";
    private static final String GRACE = "grace@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String ada = tenant.user(ADA);
    private final TestApp app = tenant.app("spa");
    private final Visitor browser = new Visitor();

    @Test
    void anIdTokenHintAdmitsOnlyItsUser() {
        tenant.user(GRACE);
        String graces = app.tokens(GRACE).text("/id_token");
        Reply adas = signIn(ADA);

        assertThat(browser.open(app.authorizeUrl("prompt", "none", "id_token_hint", adas.text("/id_token")))
                        .redirected("code"))
                .isNotNull();
        assertThat(browser.open(app.authorizeUrl("prompt", "none", "id_token_hint", graces))
                        .redirected("error"))
                .isEqualTo("login_required");
        assertThat(browser.signIn(app.authorizeUrl("id_token_hint", graces), ADA, TestTenant.PASSWORD)
                        .redirected("error"))
                .isEqualTo("login_required");
        for (String bad : List.of("nonsense", "bnVsbA.bnVsbA.x", adas.text("/access_token"))) {
            assertThat(browser.open(app.authorizeUrl("id_token_hint", bad)).redirected("error"))
                    .isEqualTo("invalid_request");
        }
    }

    @Test
    void anIdTokenTellsTheLevelThatWasReachedAndUnknownParametersAreIgnored() {
        JsonNode claims = TestApp.claims(
                app.tokens(ADA, "acr_values", "aal2 aal1", "display", "popup", "ui_locales", "fr", "whatever", "x")
                        .text("/id_token"));

        assertThat(Stream.of("sub", "acr").map(name -> claims.get(name).asString()))
                .containsExactly(ada, "aal1");
        assertThat(browser.open(app.authorizeUrl("prompt", "none login")).redirected("error"))
                .isEqualTo("invalid_request");
    }

    @Test
    void formPostCarriesCodesAndErrorsAsText() {
        String state = "\"><script>alert(1)</script>";

        Reply refused = browser.open(app.authorizeUrl("response_mode", "form_post", "prompt", "none", "state", state))
                .expect(200);
        Reply page = browser.signIn(app.authorizeUrl("response_mode", "form_post"), ADA, TestTenant.PASSWORD)
                .expect(200);

        assertThat(Visitor.hiddenFields(refused))
                .containsEntry("error", "login_required")
                .containsEntry("state", state);
        assertThat(refused.body()).doesNotContain(state);
        assertThat(Visitor.action(page)).isEqualTo(TestApp.CALLBACK);
        assertThat(Visitor.hiddenFields(page)).containsEntry("iss", tenant.issuer());
        app.redeem(Visitor.hiddenFields(page).get("code")).expect(200);
    }

    @Test
    void aRequestMayBePostedAndOneFromAnotherSiteIsTurnedIntoAGet() {
        String form = URI.create(app.authorizeUrl("login_hint", "ada+tag@example.com"))
                .getRawQuery();

        Reply page = tenant.http()
                .send("POST", "/oauth2/authorize", "application/x-www-form-urlencoded", form)
                .expect(200);
        Reply sentOn = tenant.http()
                .with("Sec-Fetch-Site", "cross-site")
                .send("POST", "/oauth2/authorize", "application/x-www-form-urlencoded", form)
                .expect(303);

        assertThat(page.body()).contains("value=\"ada+tag@example.com\"");
        assertThat(browser.open(tenant.server().url() + sentOn.header("Location"))
                        .expect(200)
                        .body())
                .contains("value=\"ada+tag@example.com\"");
    }

    @Test
    void signingInAgainRenewsTheSessionAndAnotherUserEndsIt() {
        tenant.user(GRACE);
        String first = signIn(ADA).text("/access_token");
        Visitor thief = new Visitor();
        thief.cookies.putAll(browser.cookies);

        assertThat(TestApp.claims(signIn(ADA).text("/access_token")).get("sid"))
                .isEqualTo(TestApp.claims(first).get("sid"));
        assertThat(thief.open(app.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("login_required");
        tenant.userInfo(first).expect(200);

        signIn(GRACE);
        tenant.userInfo(first).expect(401);
    }

    @Test
    void raisingALimitLengthensNoSessionThatBeganBefore() {
        tenant.settings("{'session':{'max_s':3600}}");
        signIn(ADA);
        tenant.server()
                .sql(
                        "UPDATE sessions SET started_at = started_at - interval '2 hours' WHERE tenant_id = ? RETURNING 1",
                        tenant.id());
        tenant.server().part(NodeCache.class).clear();

        tenant.settings("{'session':{'max_s':86400}}");

        assertThat(browser.open(app.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("login_required");
    }

    private Reply signIn(String email) {
        return app.redeem(browser.signIn(
                                app.authorizeUrl("prompt", "login", "scope", "openid"), email, TestTenant.PASSWORD)
                        .redirected("code"))
                .expect(200);
    }
}
