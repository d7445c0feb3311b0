package dev.gatebook.bootstrap.oauth.authorization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestKey;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.net.URI;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PushedRequestsIT {
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final TestApp app = tenant.app("server", "'require_pushed_authorization_requests':true");
    private final Visitor browser = new Visitor();

    @Test
    void aPushedRequestGivesOneCodeAndNothingBesideItCounts() {
        tenant.user(ADA);
        Reply pushed = push(app, "login_hint", ADA).expect(201);
        String url = urlOf(app, pushed) + "&state=other&scope=email&redirect_uri=https://evil.example/";

        assertThat(pushed.text("/expires_in")).isEqualTo("90");
        assertThat(tenant.server()
                        .sql("SELECT value FROM slots WHERE chain_id = ?", tenant.id())
                        .toString())
                .contains(app.id())
                .doesNotContain("ada", app.secret());
        Reply back = browser.signIn(url, ADA, TestTenant.PASSWORD);

        assertThat(back.redirected("state")).isEqualTo("pushed");
        assertThat(app.redeem(back.redirected("code")).text("/scope")).isEqualTo("openid");
        assertThat(browser.open(url).expect(400).body()).contains("invalid_request_uri");
    }

    @Test
    void aRequestUriIsItsOwnApplicationsAndMustBeOpenedSoon() {
        Reply pushed = push(app);
        browser.open(urlOf(tenant.app("spa"), pushed)).expect(400);
        Reply page = browser.open(urlOf(app, pushed)).expect(200);
        assertThat(browser.submit(
                                page,
                                "email",
                                ADA,
                                "password",
                                "any",
                                "authorization_request",
                                URI.create(urlOf(app, push(app))).getRawQuery())
                        .body())
                .as("never opened")
                .contains("invalid_request_uri");

        tenant.server()
                .sql(
                        "UPDATE slots SET value = jsonb_set(value::jsonb, '{opens_until}', '\"2020-01-01T00:00:00Z\"')::text WHERE chain_id = ? RETURNING 1",
                        tenant.id());

        browser.open(urlOf(app, pushed)).expect(400);
    }

    @Test
    void aBadRequestIsRefusedWhenItIsPushed() {
        push(new TestApp(tenant, app.id(), "wrong")).expect(401, "invalid_client");
        push(app, "request_uri", "urn:x").expect(400, "invalid_request");
        push(app, "scope", "openid").expect(400, "invalid_request");
        push(app, "resource", "https://other.example").expect(400, "invalid_target");
        push(app, "nonce", "n".repeat(17_000)).expect(413);
        app.call(
                        "/oauth2/par",
                        "response_type",
                        "code",
                        "redirect_uri",
                        "https://evil.example/",
                        "scope",
                        "openid",
                        "state",
                        "s")
                .expect(400, "invalid_request");
        assertThat(browser.open(app.authorizeUrl()).redirected("error_description"))
                .contains("must push");
    }

    @Test
    void aProofOnThePushBindsTheCode() {
        tenant.user(ADA);
        TestKey key = TestKey.create();
        String url = tenant.issuer() + "/oauth2/par";
        push(
                        app.with("DPoP", key.proof("POST", url, null)),
                        "dpop_jkt",
                        TestKey.create().thumbprint())
                .expect(400, "invalid_dpop_proof");

        String code = browser.signIn(
                        urlOf(app, push(app.with("DPoP", key.proof("POST", url, null)))), ADA, TestTenant.PASSWORD)
                .redirected("code");

        app.redeem(code).expect(400, "invalid_grant");
        app.with("DPoP", key.proof("POST", tenant.issuer() + "/oauth2/token", null))
                .redeem(code)
                .expect(200);
    }

    private static Reply push(TestApp client, String... more) {
        return client.call(
                "/oauth2/par",
                Stream.concat(
                                Stream.of(
                                        "response_type",
                                        "code",
                                        "redirect_uri",
                                        TestApp.CALLBACK,
                                        "scope",
                                        "openid",
                                        "state",
                                        "pushed",
                                        "code_challenge",
                                        TestApp.CHALLENGE,
                                        "code_challenge_method",
                                        "S256"),
                                Arrays.stream(more))
                        .toArray(String[]::new));
    }

    private String urlOf(TestApp client, Reply pushed) {
        return tenant.issuer() + "/oauth2/authorize?"
                + Http.encode(
                        "client_id",
                        client.id(),
                        "request_uri",
                        pushed.expect(201).text("/request_uri"));
    }
}
