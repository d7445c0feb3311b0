package dev.gatebook.bootstrap.authentication.mfa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.bootstrap.support.Visitor;
import org.junit.jupiter.api.Test;

/** A tenant that requires a second factor. */
class EnrolmentAtSignInIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String email = tenant.address("ada");
    private final Embedded app = Embedded.of(tenant);
    private final Visitor browser = new Visitor();

    EnrolmentAtSignInIT() {
        tenant.settings("{'mfa':{'required':true}}");
    }

    @Test
    void anEnrolmentUrlWorksOnceGivesNoSessionAndAddsToNoOtherFactor() {
        String url = app.signUp(email, TestTenant.PASSWORD)
                .expect(403, "mfa_enrollment_required")
                .text("/error/enrollment_url");
        String other = app.signIn(email, TestTenant.PASSWORD).text("/error/enrollment_url");
        tenant.settings("{'surfaces':['management','embedded']}");
        String number = Mobile.newPhone();
        Visitor racer = new Visitor();
        Reply racing = racer.submit(racer.open(other), "choice", "totp").expect(200);

        Reply phone = browser.submit(browser.open(url).expect(200), "choice", "sms");
        assertThat(browser.submit(phone, "phone_number", "12").expect(422).body())
                .contains("country code");
        Reply asking = browser.submit(browser.submit(phone, "phone_number", number), "code", "wrong")
                .expect(422);
        Reply done = browser.submit(asking, "code", tenant.inbox(number).code()).expect(200);

        assertThat(done.body()).contains("Save your backup codes", "go back to the application");
        assertThat(browser.cookies.keySet()).noneMatch(name -> name.contains("session"));
        browser.open(url).expect(400);
        racer.submit(racing, "code", totpOn(racing).next()).expect(400);
        assertThat(tenant.entries("type=mfa.factor_enrolled")).hasSize(1);
        app.signIn(email, TestTenant.PASSWORD).expect(403, "mfa_required");
    }

    @Test
    void aNewcomerOnTheHostedPageEnrolsAndGoesOn() {
        Reply choices = browser.submit(
                        browser.open(tenant.issuer() + "/sign-up"), "email", email, "password", TestTenant.PASSWORD)
                .expect(200);
        Reply setup = browser.submit(choices, "choice", "totp");
        assertThat(browser.cookies.keySet()).noneMatch(name -> name.contains("session"));

        assertThat(browser.submit(browser.submit(setup, "code", totpOn(setup).next()))
                        .expect(200)
                        .body())
                .contains("You are signed in");

        TestApp client = tenant.app("spa");
        assertThat(TestApp.claims(client.redeem(
                                        browser.open(client.authorizeUrl()).redirected("code"))
                                .text("/id_token"))
                        .get("acr")
                        .asString())
                .isEqualTo("aal2");
    }

    @Test
    void anEnrolmentThatWasResetFinishesNoSignIn() {
        String user = tenant.user(email);
        Reply setup = browser.submit(
                browser.signIn(tenant.app("spa").authorizeUrl(), email, TestTenant.PASSWORD), "choice", "totp");
        Reply codes = browser.submit(setup, "code", totpOn(setup).next()).expect(200);
        tenant.admin().post("/api/v1/users/" + user + "/force-mfa-reset", "").expect(204);
        Totp.enrol(tenant, user);

        browser.submit(codes).expect(400);
    }

    @Test
    void aSignInByMailEnrolsNoMailFactor() {
        tenant.user(email);
        Reply choices = browser.open(app.magicLink(email)
                        .expect(403, "mfa_enrollment_required")
                        .text("/error/enrollment_url"))
                .expect(200);

        assertThat(choices.body()).contains("value=\"totp\"").doesNotContain("email_otp");
        browser.submit(choices, "choice", "email_otp").expect(400);
    }

    @Test
    void aHostedChallengeAndAJsonOneAreNotInterchangeable() {
        Totp phone = Totp.enrol(tenant, tenant.user(email));
        Reply page = browser.signIn(tenant.app("spa").authorizeUrl(), email, TestTenant.PASSWORD)
                .expect(200);
        String code = phone.next();

        app.http()
                .post(
                        "/v1/mfa/verify",
                        "{'challenge_id':'%s','factor_type':'totp','code':'%s'}"
                                .formatted(Visitor.hiddenFields(page).get("challenge_id"), code))
                .expect(400, "invalid_challenge");
        browser.submit(page, "challenge_id", Embedded.challengeOf(app.signIn(email, TestTenant.PASSWORD)), "code", code)
                .expect(400);
        browser.submit(page, "code", code, "csrf_token", "forged").expect(403);
        browser.submit(page, "code", code).expect(303);
    }

    private static Totp totpOn(Reply page) {
        return new Totp(null, page.body().replaceFirst("(?s).*id=\"seed\">(\\w+)<.*", "$1"));
    }
}
