package dev.gatebook.bootstrap.oauth.authorization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AuthorizeIT {
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app("spa");
    private final Visitor browser = new Visitor();

    @Test
    void aBrowserIsNeverSentToAnUnregisteredUri() {
        for (String url : List.of(
                app.authorizeUrl("redirect_uri", "https://evil.example/callback"),
                app.authorizeUrl("redirect_uri", TestApp.CALLBACK + "/.."),
                app.authorizeUrl("redirect_uri", "http://127.0.0.1:80@evil.example/callback"),
                app.authorizeUrl("redirect_uri", null),
                app.authorizeUrl("client_id", "app_unknown"),
                app.authorizeUrl("client_id", tenant.id()),
                app.authorizeUrl() + "&redirect_uri=https://evil.example/",
                TestServer.shared().newTenant().http().base()
                        + app.authorizeUrl().substring(tenant.issuer().length()))) {
            Reply page = browser.open(url).expect(400);
            assertThat(page.header("Location")).isNull();
            assertThat(page.header("Content-Type")).startsWith("text/html");
        }
    }

    @Test
    void otherBadRequestsGoBackToTheApplicationWithTheirState() {
        Map.of(
                        app.authorizeUrl("response_type", "token"),
                        "unsupported_response_type",
                        app.authorizeUrl("code_challenge", null, "code_challenge_method", null),
                        "invalid_request",
                        app.authorizeUrl("code_challenge_method", "plain"),
                        "invalid_request",
                        app.authorizeUrl("code_challenge", "short"),
                        "invalid_request",
                        app.authorizeUrl("scope", "users:read"),
                        "invalid_scope",
                        app.authorizeUrl("max_age", "soon"),
                        "invalid_request",
                        app.authorizeUrl("request", "a.b.c"),
                        "request_not_supported",
                        app.authorizeUrl() + "&scope=openid",
                        "invalid_request",
                        app.authorizeUrl("prompt", "none"),
                        "login_required",
                        tenant.app("m2m").authorizeUrl(),
                        "unauthorized_client")
                .forEach((url, error) -> {
                    Reply back = browser.open(url).expect(302);
                    assertThat(Stream.of("error", "state", "iss").map(back::redirected))
                            .as(url)
                            .containsExactly(error, "some state", tenant.issuer());
                });
    }

    @Test
    void aLoopbackCallbackMayUseAnyPortAndStateIsOptionalWithPkce() {
        tenant.user(ADA);

        Reply back = browser.signIn(
                app.authorizeUrl("redirect_uri", "http://127.0.0.1:49152/callback", "state", null),
                ADA,
                TestTenant.PASSWORD);

        assertThat(back.header("Location")).startsWith("http://127.0.0.1:49152/callback?");
        assertThat(back.redirected("code")).isNotEmpty();
        assertThat(back.redirected("state")).isNull();
    }

    @Test
    void aSessionSignsInToOtherApplicationsUnlessTheyAskForAFreshSignIn() {
        tenant.user(ADA);
        browser.signIn(app.authorizeUrl(), ADA, TestTenant.PASSWORD).expect(303);
        TestApp other = tenant.app("spa");

        other.redeem(browser.open(other.authorizeUrl("prompt", "none", "max_age", "600"))
                        .redirected("code"))
                .expect(200);
        browser.open(other.authorizeUrl("prompt", "login")).expect(200);
        browser.open(other.authorizeUrl("max_age", "0")).expect(200);
        assertThat(tenant.entries("type=user.signed_in")).hasSize(1);
    }

    @Test
    void aSessionCookieWorksOnlyWholeAndInItsOwnTenant() {
        tenant.user(ADA);
        Reply signedIn = browser.signIn(app.authorizeUrl(), ADA, TestTenant.PASSWORD);
        String ticket = browser.cookies.get("gb_session_" + tenant.slug());
        TestTenant other = TestServer.shared().newTenant();
        browser.cookies.put("gb_session_" + other.slug(), ticket);
        browser.cookies.put("gb_session_" + tenant.slug(), ticket.substring(0, ticket.indexOf('.')));

        assertThat(signedIn.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain("Domain");
        assertThat(browser.open(other.app("spa").authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("login_required");
        assertThat(browser.open(app.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("login_required");
    }

    @Test
    void useKeepsASessionAliveAndIdlenessEndsIt() throws InterruptedException {
        tenant.user(ADA);
        browser.signIn(app.authorizeUrl(), ADA, TestTenant.PASSWORD);
        tenant.server()
                .sql(
                        "UPDATE sessions SET started_at = started_at - interval '20 days' WHERE tenant_id = ? RETURNING 1",
                        tenant.id());

        assertThat(browser.open(app.authorizeUrl("prompt", "none")).redirected("code"))
                .isNotNull();
        tenant.settings("{'session':{'idle_s':1}}");
        Thread.sleep(1100);
        assertThat(browser.open(app.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("login_required");
    }

    @Test
    void aFormFromElsewhereSignsNobodyIn() {
        tenant.user(ADA);
        Reply page = browser.open(app.authorizeUrl());
        Visitor victim = new Visitor();
        victim.open(app.authorizeUrl());

        victim.submit(page, "email", ADA, "password", TestTenant.PASSWORD).expect(403);
        new Visitor()
                .submit(page, "email", ADA, "password", TestTenant.PASSWORD)
                .expect(403);
        browser.submit(page, "email", ADA, "password", TestTenant.PASSWORD, "csrf_token", null)
                .expect(403);
        browser.headers.put("Sec-Fetch-Site", "same-site");
        browser.submit(page, "email", ADA, "password", TestTenant.PASSWORD).expect(403);

        assertThat(tenant.entries("type=user.signed_in*")).isEmpty();
    }

    @Test
    void thePageHasAStrictPolicyAndShowsTextAsText() {
        String name = "<script>alert(1)</script>";
        String id = tenant.admin()
                .post(
                        "/api/v1/applications",
                        "{'name':'%s','type':'spa','redirect_uris':['%s']}".formatted(name, TestApp.CALLBACK))
                .id();

        Reply page = browser.open(new TestApp(tenant, id, null)
                        .authorizeUrl("login_hint", "\"><b>ada+x@example.com", "state", "\"><i>"))
                .expect(200);

        assertThat(page.body())
                .doesNotContain("<script>", "<b>", "<i>")
                .contains(
                        "&lt;script&gt;",
                        "ada+x@example.com",
                        "autocomplete=\"username\"",
                        "autocomplete=\"current-password\"");
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    }
}
