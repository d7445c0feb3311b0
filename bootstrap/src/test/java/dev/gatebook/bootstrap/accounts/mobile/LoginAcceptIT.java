package dev.gatebook.bootstrap.accounts.mobile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import org.junit.jupiter.api.Test;

class LoginAcceptIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Mobile mobile = Mobile.of(tenant);
    private final String phone = Mobile.newPhone();
    private final Reply tokens = mobile.signIn(phone).expect(200);
    private final TestApp app = tenant.app("spa", "'login_url':'https://app.example/login?theme=dark'");
    private final Visitor browser = new Visitor();

    @Test
    void anSsoTokenAnswersAChallengeOnceInTheBrowserThatGotIt() {
        Reply away = browser.open(app.authorizeUrl()).expect(302);
        assertThat(away.header("Location")).startsWith("https://app.example/login?theme=dark&login_challenge=");
        Visitor other = new Visitor();
        other.open(app.authorizeUrl());

        accept(other, away, tokens).expect(400, "invalid_challenge");
        accept(new Visitor(), away, tokens).expect(400, "invalid_challenge");
        accept(browser, away, Mobile.of(TestServer.shared().newTenant()).signIn(Mobile.newPhone()))
                .expect(401, "invalid_sso_token");
        Reply back = accept(browser, away, tokens).expect(302);

        assertThat(back.redirected("state")).isEqualTo("some state");
        assertThat(TestApp.claims(
                                app.redeem(back.redirected("code")).expect(200).text("/access_token"))
                        .get("sid"))
                .isEqualTo(TestApp.claims(tokens.text("/access_token")).get("sid"));
        accept(browser, away, tokens).expect(400, "invalid_challenge");
    }

    @Test
    void aFormWithTheCookieServesToo() {
        String challenge = browser.open(app.authorizeUrl()).redirected("login_challenge");
        browser.cookies.put("SSO", tokens.text("/sso_token"));

        app.redeem(browser.http()
                        .form(tenant.issuer() + "/login-accept", "login_challenge", challenge)
                        .expect(302)
                        .redirected("code"))
                .expect(200);
    }

    @Test
    void aTokenServesNeitherAfterALogoutNorForARequestThatWantsANewSignIn() {
        Reply fresh = browser.open(app.authorizeUrl("prompt", "login"));
        accept(browser, fresh, tokens).expect(401, "invalid_sso_token");
        accept(browser, fresh, mobile.signIn(phone)).expect(302);

        mobile.http()
                .post("/v2/logout", "{'refresh_token':'%s'}".formatted(tokens.text("/refresh_token")))
                .expect(204);
        accept(browser, browser.open(app.authorizeUrl()), tokens).expect(401, "invalid_sso_token");
    }

    @Test
    void aLogoutWithOnlyTheSsoCookieLeftStillEndsIt() {
        Reply refused = mobile.http()
                .with("Cookie", "SSO=" + tokens.text("/sso_token"))
                .post("/v2/logout", "{}")
                .expect(400);

        assertThat(refused.response().headers().allValues("Set-Cookie")).hasSize(3);
        accept(browser, browser.open(app.authorizeUrl()), tokens).expect(401, "invalid_sso_token");
    }

    @Test
    void consentAndASecondFactorAreStillAskedFor() {
        TestApp third = tenant.app("spa", "'login_url':'https://third.example/login'", "'first_party':false");

        assertThat(accept(browser, browser.open(third.authorizeUrl()), tokens)
                        .expect(200)
                        .body())
                .contains("name=\"decision\"");
        assertThat(accept(browser, browser.open(app.authorizeUrl("acr_values", "aal2")), tokens)
                        .expect(200)
                        .body())
                .contains("Add a second factor");
    }

    private Reply accept(Visitor in, Reply away, Reply signIn) {
        return in.http()
                .post(
                        tenant.issuer() + "/login-accept",
                        "{'login_challenge':'%s','sso_token':'%s'}"
                                .formatted(away.redirected("login_challenge"), signIn.text("/sso_token")));
    }
}
