package dev.gatebook.bootstrap.protection.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Actions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.bootstrap.support.Visitor;
import org.junit.jupiter.api.Test;

/** The flow post_sign_in also decides whom a session lets into another application. */
class SingleSignOnFlowIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Actions actions = new Actions(tenant);
    private final Visitor browser = new Visitor();
    private final String email = tenant.address("ada");
    private final String user = tenant.user(email);
    private final TestApp first = tenant.app("spa");

    @Test
    void aRuleAboutOneApplicationHoldsForSingleSignOn() {
        TestApp payroll = tenant.app("spa");
        rule("application.id == '%s' ? {'deny': 'Not here.'} : {}".formatted(payroll.id()));
        signIn();

        assertThat(browser.open(payroll.authorizeUrl()).redirected("error")).isEqualTo("access_denied");
        assertThat(browser.open(payroll.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("access_denied");
        assertThat(browser.open(first.authorizeUrl()).redirected("code")).isNotBlank();
    }

    @Test
    void anActionTellsASignInFromSingleSignOn() {
        rule("request.single_sign_on ? {'deny': 'Sign in again.'} : {}");
        signIn();

        assertThat(browser.open(first.authorizeUrl()).redirected("error")).isEqualTo("access_denied");
    }

    @Test
    void aDemandForASecondFactorStepsTheSessionUp() {
        TestApp payroll = tenant.app("spa");
        rule("{'require_mfa': application.id == '%s'}".formatted(payroll.id()));
        signIn();
        Totp phone = Totp.enrol(tenant, user);

        assertThat(browser.open(payroll.authorizeUrl("prompt", "none")).redirected("error"))
                .isEqualTo("login_required");
        Reply page = browser.open(payroll.authorizeUrl()).expect(200);

        payroll.redeem(browser.submit(page, "code", phone.next()).redirected("code"))
                .expect(200);
    }

    @Test
    void aSamlApplicationAndADeviceAreRefusedToo() {
        String wiki = tenant.admin()
                .post(
                        "/api/v1/applications",
                        "{'name':'Wiki','type':'saml','saml':{'entity_id':'https://sp.example','acs_url':'https://sp.example/acs'}}")
                .expect(201)
                .id();
        TestApp television = tenant.app("native", "'grant_types':['urn:ietf:params:oauth:grant-type:device_code']");
        rule("application.id in ['%s', '%s'] ? {'deny': 'Not here.'} : {}".formatted(wiki, television.id()));
        signIn();
        Reply codes = television.call("/oauth2/device_authorization").expect(200);

        assertThat(browser.open(tenant.issuer() + "/saml/" + wiki + "/sso").body())
                .contains("Not here.")
                .doesNotContain("SAMLResponse");
        assertThat(browser.submit(browser.open(codes.text("/verification_uri_complete")), "decision", "allow")
                        .body())
                .contains("Not here.");
        television
                .token(
                        "grant_type",
                        "urn:ietf:params:oauth:grant-type:device_code",
                        "device_code",
                        codes.text("/device_code"))
                .expect(400, "authorization_pending");
    }

    private void rule(String expression) {
        actions.flow("post_sign_in", actions.expression(expression));
    }

    private void signIn() {
        assertThat(browser.signIn(first.authorizeUrl(), email, TestTenant.PASSWORD)
                        .redirected("code"))
                .isNotBlank();
    }
}
