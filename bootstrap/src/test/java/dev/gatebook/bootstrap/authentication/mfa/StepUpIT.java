package dev.gatebook.bootstrap.authentication.mfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StepUpIT {
    private static final String BACKUP = "/api/v1/me/mfa/backup-codes";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String email = tenant.address("ada");
    private final String ada = tenant.user(email);
    private final TestApp app = tenant.app("spa", "'allowed_scopes':['openid','offline_access','me:write']");
    private final Visitor browser = new Visitor();

    @Test
    void aTokenIsRaisedForALimitedTimeAndGainsNothingElse() {
        Reply tokens = app.tokens(email, "scope", "openid offline_access me:write");
        Http weak = tenant.http().bearer(tokens.text("/access_token"));
        weak.post("/api/v1/me/mfa/step-up", "").expect(409, "no_factor");
        Totp phone = Totp.enrol(tenant, ada);
        Reply raised = Embedded.of(tenant)
                .verify(weak.post("/api/v1/me/mfa/step-up", "").expect(200), "totp", phone.next())
                .expect(200);
        Http strong = tenant.http().bearer(raised.text("/access_token"));

        strong.post(BACKUP, "").expect(200);
        weak.post(BACKUP, "").expect(403, "step_up_required");
        JsonNode before = TestApp.claims(tokens.text("/access_token"));
        JsonNode after = TestApp.claims(raised.text("/access_token"));
        assertThat(List.of("scope", "aud", "sid", "rft_id", "client_id"))
                .allMatch(claim -> before.get(claim).equals(after.get(claim)));
        assertThat(after.get("acr").asString()).isEqualTo("aal2");
        assertThat(raised.text("/refresh_token")).isNull();
        assertThat(after.get("exp").asLong() - after.get("auth_time").asLong()).isEqualTo(1800);
    }

    @Test
    void aRevokedTokenIsNotRaised() {
        String token = app.tokens(email, "scope", "openid").text("/access_token");
        Totp phone = Totp.enrol(tenant, ada);
        Reply challenge =
                tenant.http().bearer(token).post("/api/v1/me/mfa/step-up", "").expect(200);
        app.revoke(token).expect(200);

        Embedded.of(tenant).verify(challenge, "totp", phone.next()).expect(400, "invalid_challenge");
    }

    @Test
    void acrValuesRaiseTheBrowsersSessionUntilItLapses() {
        browser.signIn(url(), email, TestTenant.PASSWORD).expect(303);
        Totp phone = Totp.enrol(tenant, ada);
        tenant.settings("{'mfa':{'elevation_s':5}}");
        assertThat(acrOf(browser.open(url("acr_values", "aal1 aal2")))).isEqualTo("aal1");
        assertThat(browser.open(url("acr_values", "aal2", "prompt", "none")).redirected("error"))
                .isEqualTo("login_required");

        Reply page = browser.open(url("acr_values", "aal2")).expect(200);
        String code = phone.next();
        Visitor thief = new Visitor();
        Reply stolen = thief.submit(
                thief.open(url()),
                "challenge_id",
                Visitor.hiddenFields(page).get("challenge_id"),
                "factor_id",
                phone.factorId,
                "code",
                code);
        assertThat(stolen.status()).as("it takes the session's own cookie").isEqualTo(400);
        Reply tokens = app.redeem(browser.submit(page, "code", code).redirected("code"))
                .expect(200);

        assertThat(TestApp.claims(tokens.text("/id_token")).get("acr").asString())
                .isEqualTo("aal2");
        assertThat(acrOf(browser.open(url("acr_values", "aal2")))).isEqualTo("aal2");
        await().untilAsserted(() -> browser.open(url("acr_values", "aal2")).expect(200));
        assertThat(acrOf(browser.open(url()))).isEqualTo("aal1");
        JsonNode later = TestApp.claims(
                app.refresh(tokens.text("/refresh_token")).expect(200).text("/access_token"));
        assertThat(later.get("acr").asString()).isEqualTo("aal1");
        assertThat(later.get("amr")).hasToString("[\"pwd\"]");
    }

    @Test
    void acrValuesHaveAUserWithoutAFactorEnrolOne() {
        Reply choices = browser.signIn(url("acr_values", "aal2"), email, TestTenant.PASSWORD)
                .expect(200);
        Reply asking = browser.submit(choices, "choice", "email_otp").expect(200);
        Reply codes = browser.submit(asking, "code", tenant.inbox(email).code()).expect(200);

        assertThat(acrOf(browser.submit(codes))).isEqualTo("aal2");
    }

    @Test
    void anOldSignInEnrolsNoFirstFactor() {
        Http token = tenant.http()
                .bearer(app.redeem(browser.signIn(url(), email, TestTenant.PASSWORD)
                                .redirected("code"))
                        .text("/access_token"));
        tenant.settings("{'mfa':{'elevation_s':1}}");

        await().untilAsserted(() ->
                assertThat(browser.open(url("acr_values", "aal2")).body()).contains("current-password"));
        token.post("/api/v1/me/mfa/factors/totp/begin", "{}").expect(403, "step_up_required");
    }

    private String url(String... changes) {
        return app.authorizeUrl(
                Stream.concat(Stream.of("scope", "openid offline_access me:write"), Arrays.stream(changes))
                        .toArray(String[]::new));
    }

    private String acrOf(Reply redirect) {
        return TestApp.claims(
                        app.redeem(redirect.redirected("code")).expect(200).text("/id_token"))
                .get("acr")
                .asString();
    }
}
