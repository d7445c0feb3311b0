package dev.gatebook.bootstrap.oauth.logout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.claims.LogoutTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.validators.LogoutTokenValidator;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LogoutIT {
    private static final String ADA = "ada@example.com";
    private static final String GOODBYE = "https://app.example.com/goodbye?from=us";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String ada = tenant.user(ADA);
    private final TestApp app = tenant.app("server", "'post_logout_redirect_uris':['" + GOODBYE + "']");
    private final Visitor browser = new Visitor();
    private final Reply online =
            app.redeem(browser.signIn(app.authorizeUrl("scope", "openid"), ADA, TestTenant.PASSWORD)
                    .redirected("code"));
    private final String hint = online.text("/id_token");

    @Test
    void logoutEndsTheSessionAndItsTokensButNotAnOfflineFamily() {
        Reply offline = singleSignOn(app);
        String lateCode = browser.open(app.authorizeUrl()).redirected("code");
        Map<String, String> cookies = Map.copyOf(browser.cookies);

        Reply back = logOut("id_token_hint", hint, "post_logout_redirect_uri", GOODBYE, "state", "a b&c")
                .expect(302);

        assertThat(back.header("Location")).isEqualTo(GOODBYE + "&state=a+b%26c");
        assertThat(browser.cookies).doesNotContainKey("gb_session_" + tenant.slug());
        browser.cookies.putAll(cookies);
        assertThat(Stream.of("error", "state").map(browser.open(app.authorizeUrl("prompt", "none"))::redirected))
                .containsExactly("login_required", "some state");
        tenant.userInfo(online.text("/access_token")).expect(401);
        app.redeem(lateCode).expect(400, "invalid_grant");
        app.refresh(offline.text("/refresh_token")).expect(200);
        logOut("id_token_hint", hint).expect(200);
        assertThat(tenant.onlyEntry("user.signed_out").at("/actor/id").asString())
                .isEqualTo(ada);
    }

    @Test
    void withoutAHintFromThisSessionThePersonIsAskedFirst() {
        Reply page = logOut("client_id", app.id(), "post_logout_redirect_uri", GOODBYE)
                .expect(200);
        logOut("id_token_hint", app.tokens(ADA).text("/id_token")).expect(200);
        browser.submit(page, "csrf_token", "forged").expect(403);
        tenant.userInfo(online.text("/access_token")).expect(200);

        assertThat(browser.submit(page).expect(303).header("Location")).isEqualTo(GOODBYE);

        tenant.userInfo(online.text("/access_token")).expect(401);
    }

    @Test
    void aBadRequestEndsNothingAndRedirectsNowhere() {
        for (Reply page : List.of(
                logOut("id_token_hint", hint, "post_logout_redirect_uri", "https://evil.example/"),
                logOut("id_token_hint", hint, "post_logout_redirect_uri", TestApp.CALLBACK),
                logOut("post_logout_redirect_uri", GOODBYE),
                logOut("id_token_hint", hint, "client_id", tenant.app("spa").id()),
                logOut("id_token_hint", online.text("/access_token")),
                logOut("id_token_hint", "nonsense"),
                logOut("id_token_hint", "bnVsbA.bnVsbA.x"))) {
            assertThat(page.expect(400).header("Location")).isNull();
        }

        tenant.userInfo(online.text("/access_token")).expect(200);
    }

    @Test
    void eachApplicationOfTheSessionIsToldEvenIfAnotherIsDown() throws Exception {
        try (Receiver up = new Receiver();
                Receiver down = new Receiver().answer(503, "");
                Receiver stranger = new Receiver()) {
            TestApp first = listening(up);
            singleSignOn(listening(down));
            singleSignOn(first);
            listening(stranger).tokens(ADA);

            logOut("id_token_hint", hint).expect(200);

            String token = up.request(1).field("logout_token");
            LogoutTokenClaimsSet claims = new LogoutTokenValidator(
                            new Issuer(tenant.issuer()),
                            new ClientID(first.id()),
                            JWSAlgorithm.RS256,
                            JWKSet.parse(
                                    tenant.http().get("/.well-known/jwks.json").body()))
                    .validate(SignedJWT.parse(token));
            assertThat(List.of(
                            claims.getSubject().getValue(),
                            claims.getSessionID().getValue()))
                    .containsExactly(ada, TestApp.claims(hint).get("sid").asString());
            tenant.userInfo(token).expect(401);
            logOut("id_token_hint", token).expect(400);
            down.request(1);
            assertThat(down.answer(200, "").request(2).field("logout_token")).isNotEmpty();
            tenant.awaitJobs();
            assertThat(up.received).hasSize(1);
            assertThat(stranger.received).isEmpty();
        }
    }

    @Test
    void aDeliveryIsGivenUpAfterItsLastTry() {
        try (Receiver down = new Receiver().answer(500, "")) {
            singleSignOn(listening(down));
            logOut("id_token_hint", hint).expect(200);
            down.request(1);

            await().until(() -> !tenant.server()
                    .sql(
                            "UPDATE jobs SET consecutive_failures = 9 WHERE NOT picked AND consecutive_failures > 0 AND strpos(task_instance, ?) > 0 RETURNING 1",
                            tenant.id())
                    .isEmpty());

            await().atMost(Duration.ofSeconds(60))
                    .untilAsserted(() -> assertThat(tenant.server()
                                    .sql("SELECT 1 FROM jobs WHERE strpos(task_instance, ?) > 0", tenant.id()))
                            .isEmpty());
        }
    }

    @Test
    void revokingAUsersSessionsEndsOfflineFamiliesToo() {
        try (Receiver site = new Receiver()) {
            TestApp listener = listening(site);
            Reply offline = singleSignOn(listener);

            tenant.withScopes("sessions:write")
                    .delete("/api/v1/users/" + ada + "/sessions")
                    .expect(204);

            listener.refresh(offline.text("/refresh_token")).expect(400, "invalid_grant");
            tenant.userInfo(offline.text("/access_token")).expect(401);
            assertThat(site.request(1).field("logout_token")).isNotEmpty();
            assertThat(tenant.onlyEntry("user.session_revoked").at("/data/session_id"))
                    .isEqualTo(TestApp.claims(hint).get("sid"));
        }
    }

    private TestApp listening(Receiver site) {
        return tenant.app("server", "'backchannel_logout_uri':'" + site.url("/logout") + "'");
    }

    private Reply singleSignOn(TestApp other) {
        return other.redeem(browser.open(other.authorizeUrl()).redirected("code"))
                .expect(200);
    }

    private Reply logOut(String... query) {
        return browser.open(tenant.issuer() + "/oauth2/logout?" + Http.encode(query));
    }
}
