package dev.gatebook.bootstrap.oauth.authorization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.net.URI;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConsentIT {
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String ada = tenant.user(ADA);
    private final TestApp app = tenant.app("spa", "'first_party':false");
    private final Visitor browser = new Visitor();

    @Test
    void consentIsAskedOnceForEachScopeAndRemembered() {
        Reply page = browser.signIn(app.authorizeUrl("scope", "openid email"), ADA, TestTenant.PASSWORD)
                .expect(200);
        assertThat(page.body())
                .contains("Acme Notes", ADA, "See your email address")
                .doesNotContain("See your name");

        assertThat(app.redeem(browser.submit(page, "decision", "allow").redirected("code"))
                        .text("/scope"))
                .isEqualTo("openid email");

        assertThat(app.code(ADA, "scope", "email")).isNotNull();
        assertThat(browser.open(app.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("consent_required");
        assertThat(browser.open(app.authorizeUrl()).expect(200).body()).contains("See your name");
        browser.open(app.authorizeUrl("scope", "openid", "prompt", "consent")).expect(200);
        assertThat(tenant.onlyEntry("oauth.consent_granted").at("/actor/id").asString())
                .isEqualTo(ada);
    }

    @Test
    void consentIsForOneUserAndOneApplication() {
        tenant.user("grace@example.com");
        browser.submit(browser.signIn(app.authorizeUrl(), ADA, TestTenant.PASSWORD), "decision", "allow")
                .expect(303);

        assertThat(browser.open(tenant.app("spa", "'first_party':false").authorizeUrl("prompt", "none"))
                        .redirected("error"))
                .isEqualTo("consent_required");
        new Visitor()
                .signIn(app.authorizeUrl(), "grace@example.com", TestTenant.PASSWORD)
                .expect(200);
    }

    @Test
    void aDenialGoesBackAndIsNotRemembered() {
        Reply back = browser.submit(browser.signIn(app.authorizeUrl(), ADA, TestTenant.PASSWORD), "decision", "deny");

        assertThat(Stream.of("error", "state", "code").map(back::redirected))
                .containsExactly("access_denied", "some state", null);
        browser.open(app.authorizeUrl()).expect(200);
    }

    @Test
    void anAnswerCountsOnlyForWhatThePageShowed() {
        Reply page = browser.signIn(app.authorizeUrl("scope", "openid"), ADA, TestTenant.PASSWORD);

        browser.submit(page, "decision", "allow", "csrf_token", "forged").expect(403);
        assertThat(browser.submit(
                                page,
                                "decision",
                                "allow",
                                "authorization_request",
                                URI.create(app.authorizeUrl()).getRawQuery())
                        .expect(200)
                        .body())
                .contains("See your name");

        assertThat(tenant.entries("type=oauth.consent_granted")).isEmpty();
    }

    @Test
    void theConsentFormIsNoWayAroundAFreshSignIn() {
        Reply page = browser.signIn(app.authorizeUrl(), ADA, TestTenant.PASSWORD);

        Reply next = browser.submit(
                page,
                "decision",
                "allow",
                "authorization_request",
                URI.create(app.authorizeUrl("prompt", "login")).getRawQuery());

        assertThat(next.expect(200).body()).contains("current-password");
        assertThat(browser.submit(
                                browser.submit(next, "email", ADA, "password", TestTenant.PASSWORD),
                                "decision",
                                "allow")
                        .redirected("code"))
                .isNotNull();
    }

    @Test
    void oneSignInServesOneRequest() {
        Reply page = browser.signIn(app.authorizeUrl("prompt", "login"), ADA, TestTenant.PASSWORD);

        Reply next = browser.submit(
                page,
                "decision",
                "allow",
                "authorization_request",
                URI.create(app.authorizeUrl("prompt", "login", "state", "another"))
                        .getRawQuery());

        assertThat(next.expect(200).body()).contains("current-password");
    }

    @Test
    void aThirdPartyDoesNotGainAScopeThatTheUserComesToHoldLater() {
        TestApp wide = tenant.app("spa", "'first_party':false", "'allowed_scopes':['offline_access','users:read']");
        Reply page = browser.signIn(wide.authorizeUrl("scope", "offline_access users:read"), ADA, TestTenant.PASSWORD);
        Reply tokens = wide.redeem(browser.submit(page, "decision", "allow").redirected("code"));

        tenant.roleFor(ada, "users:read");

        assertThat(wide.refresh(tokens.text("/refresh_token")).text("/scope")).isEqualTo("offline_access");
    }
}
