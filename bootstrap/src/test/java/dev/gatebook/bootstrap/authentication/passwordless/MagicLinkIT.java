package dev.gatebook.bootstrap.authentication.passwordless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MagicLinkIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String email = tenant.address("ada");
    private final Embedded app = Embedded.of(tenant);

    MagicLinkIT() {
        tenant.settings("{'allowed_redirect_urls':['%s']}".formatted(Embedded.PAGE));
    }

    @Test
    void aLinkWorksOnceInItsTenantAndANewOneVoidsIt() {
        tenant.user(email);
        send(email, false);
        String old = tenant.inbox(email).token();
        send(email.toUpperCase(Locale.ROOT), false);
        String token = tenant.inbox(email).token();

        assertThat(tenant.inbox(email).link()).startsWith(Embedded.PAGE + "?token=");
        verify(app, old).expect(400, "invalid_link");
        verify(Embedded.of(TestServer.shared().newTenant()), token).expect(400, "invalid_link");
        List<Reply> uses = Parallel.times(4, index -> verify(app, token));
        assertThat(uses).map(Reply::status).containsExactlyInAnyOrder(200, 400, 400, 400);
        assertThat(uses).filteredOn(use -> use.status() == 200).allSatisfy(use -> {
            assertThat(use.text("/user/email_verified")).isEqualTo("true");
            assertThat(TestApp.claims(use.text("/session/access_token")).get("amr"))
                    .hasToString("[\"email\"]");
        });
    }

    @Test
    void anUnknownAddressGetsTheSameAnswerAndAnAccountOnlyIfAskedAndProved() {
        assertThat(send(email, false).expect(200).body()).isEqualTo("{\"sent\":true}");
        assertThat(tenant.inbox(email).subjects()).isEmpty();

        send(email, true).expect(200);
        assertThat(tenant.entries("type=user.created")).isEmpty();
        assertThat(verify(app, tenant.inbox(email).token()).expect(200).text("/user/email"))
                .isEqualTo(email);

        send(tenant.address("late"), true).expect(200);
        tenant.settings("{'self_signup':false}");
        verify(app, tenant.inbox(tenant.address("late")).token()).expect(403, "signup_disabled");
        send(email, true).expect(403, "signup_disabled");
        app.send("magic-link", Map.of("email", email, "redirect_url", "https://elsewhere.example/"))
                .expect(422, "redirect_url_not_allowed");
    }

    @Test
    void provingAnAddressRemovesWhatSomeoneElseAttachedToIt() {
        Reply squatter = app.signUp(email, TestTenant.PASSWORD).expect(201);
        app.as(squatter)
                .post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(tenant.address("eve")))
                .expect(200);
        String change = tenant.inbox(tenant.address("eve")).link();

        Reply owner = app.magicLink(email).expect(200);

        app.as(owner).get("/v1/auth/me").expect(200);
        app.as(squatter).get("/v1/auth/me").expect(401);
        app.refresh(squatter).expect(401);
        app.signIn(email, TestTenant.PASSWORD).expect(401);
        new Visitor().open(change).expect(400);
        assertThat(tenant.entries("type=user.password_removed")).hasSize(1);
    }

    @Test
    void aVerifiedAccountKeepsItsPasswordAndSessions() {
        tenant.admin()
                .patch("/api/v1/users/" + tenant.user(email), "{'email_verified':true}")
                .expect(200);
        Reply earlier = app.signIn(email, TestTenant.PASSWORD);

        app.magicLink(email).expect(200);

        app.refresh(earlier).expect(200);
        app.signIn(email, TestTenant.PASSWORD).expect(200);
    }

    @Test
    void aMailboxNeitherPassesNorVouchesForSomeoneElsesFactor() {
        String user = app.signUp(email, TestTenant.PASSWORD).text("/user/id");
        Totp.enrol(tenant, user);

        app.magicLink(email).expect(403, "mfa_required");
        app.forgot(email).expect(200);
        app.reset(tenant.inbox(email).token(), "another fine long password").expect(403, "mfa_required");

        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/email_verified"))
                .isEqualTo("false");
    }

    @Test
    void aLinkYieldsToALockoutAndEndsWithItsTimeOrItsAddress() {
        String user = tenant.user(email);
        tenant.settings("{'lockout':{'max_attempts':1}}");
        app.signIn(email, "a wrong password").expect(401);
        app.magicLink(email).expect(403, "account_locked");
        String token = tenant.inbox(email).token();

        tenant.admin()
                .patch("/api/v1/users/" + user, "{'email':'%s'}".formatted(tenant.address("new")))
                .expect(200);
        tenant.user(email);
        verify(app, token).expect(400, "invalid_link");

        send(email, false);
        tenant.awaitJobs();
        assertThat(tenant.server()
                        .sql(
                                "UPDATE slots SET expires_at = expires_at - interval '900 seconds' WHERE chain_id = ? AND kind = 'magic_link' RETURNING 1",
                                tenant.id()))
                .hasSize(1);
        verify(app, tenant.inbox(email).token()).expect(400, "invalid_link");
    }

    @Test
    void aMailScannerSpendsNoHostedLink() {
        tenant.user(email);
        TestApp client = tenant.app("spa");
        Visitor browser = new Visitor();
        assertThat(browser.submit(browser.open(client.authorizeUrl()), "email", email, "choice", "link")
                        .expect(403)
                        .body())
                .contains("sign_in.magic_link");
        tenant.settings("{'sign_in':{'magic_link':true}}");
        browser.submit(browser.open(client.authorizeUrl()), "email", email, "choice", "link")
                .expect(200);
        String link = tenant.inbox(email).link();

        tenant.http().get(link).expect(200);
        tenant.http().send("HEAD", link, null, null).expect(200);
        verify(app, tenant.inbox(email).token()).expect(400, "invalid_link");

        client.redeem(browser.submit(browser.open(link)).redirected("code")).expect(200);
        browser.open(link).expect(400);
    }

    @Test
    void theHostedPageTakesACodeAndTellsNobodyWhoHasAnAccount() {
        tenant.user(email);
        tenant.settings("{'sign_in':{'one_time_code':true}}");
        TestApp client = tenant.app("spa");
        Visitor browser = new Visitor();
        Reply unknown = browser.submit(
                        browser.open(client.authorizeUrl()), "email", tenant.address("nobody"), "choice", "code")
                .expect(200);
        Reply known = browser.submit(browser.open(client.authorizeUrl()), "email", email, "choice", "code")
                .expect(200);

        assertThat(unknown.body().replaceAll("value=\"[^\"]*\"", ""))
                .isEqualTo(known.body().replaceAll("value=\"[^\"]*\"", ""));
        assertThat(tenant.inbox(tenant.address("nobody")).subjects()).isEmpty();
        assertThat(browser.submit(known, "choice", "resend").expect(400).body()).contains("too quick", "one-time-code");
        Reply again = browser.submit(known, "code", "1").expect(400);
        client.redeem(browser.submit(again, "code", tenant.inbox(email).code()).redirected("code"))
                .expect(200);
    }

    private Reply send(String to, boolean create) {
        return app.send(
                "magic-link", Map.of("email", to, "redirect_url", Embedded.PAGE, "create_if_not_exists", create));
    }

    private static Reply verify(Embedded where, String token) {
        return where.send("magic-link/verify", Map.of("token", token));
    }
}
