package dev.gatebook.bootstrap.accounts.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SelfServiceIT {
    private static final String NEXT = "another long password";
    private static final String MAC =
            "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/132.0.0.0 Safari/537.36";
    private static final String PHONE =
            "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Mobile/15E148 Safari/604.1";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Embedded app = Embedded.of(tenant);
    private final String email = tenant.address("ada");
    private final String ada = tenant.user(email);
    private final Reply entered =
            app.with("User-Agent", MAC).signIn(email, TestTenant.PASSWORD).expect(200);
    private final Http me = app.as(entered);
    private final Visitor browser = new Visitor();

    @Test
    void aUserEditsTheirProfileButNoContactAndNoAppMetadata() {
        tenant.admin()
                .patch("/api/v1/users/" + ada, "{'app_metadata':{'risk':'high'}}")
                .expect(200);

        Reply edited = me.patch("/api/v1/me/profile", "{'locale':'en-IN','attributes':{'team':'maths'}}")
                .expect(200);

        assertThat(Stream.of("/data/name", "/data/locale", "/data/attributes/team")
                        .map(edited::text))
                .containsExactly("Ada Lovelace", "en-IN", "maths");
        assertThat(me.get("/api/v1/me/profile").body()).doesNotContain("risk");
        Stream.of(
                        "{'email':'x@example.com'}",
                        "{'phone':'+14155550123'}",
                        "{'app_metadata':{}}",
                        "{'email_verified':true}",
                        "{'password':'x'}",
                        "{'id':'x'}")
                .forEach(patch -> me.patch("/api/v1/me/profile", patch).expect(422, "unknown_field"));
    }

    @Test
    void aPasswordChangeEndsTheOtherSessionsAndIsAnnounced() {
        Reply other = app.signIn(email, TestTenant.PASSWORD);

        change(TestTenant.PASSWORD, NEXT).expect(204);

        app.refresh(other).expect(401);
        app.refresh(entered).expect(200);
        app.signIn(email, TestTenant.PASSWORD).expect(401);
        app.signIn(email, NEXT).expect(200);
        assertThat(tenant.inbox(email).subjects()).endsWith("Your password was changed");
        assertThat(tenant.onlyEntry("user.password_changed").at("/actor/id").asString())
                .isEqualTo(ada);
    }

    @Test
    void aWrongCurrentPasswordCountsTowardLockout() {
        assertThat(Parallel.times(
                        8, index -> change("guess number " + index, NEXT).error()))
                .filteredOn("invalid_credentials"::equals)
                .hasSize(5);

        change(TestTenant.PASSWORD, NEXT).expect(403, "account_locked");
        app.signIn(email, TestTenant.PASSWORD).expect(403, "account_locked");
    }

    @Test
    void commonCurrentAndRecentPasswordsAreRefused() {
        tenant.settings("{'password':{'history':1}}");
        Stream.of("Password123", "qwertyuiop", "12345678", TestTenant.PASSWORD)
                .forEach(weak -> change(TestTenant.PASSWORD, weak).expect(422, "password_policy_violation"));
        change(TestTenant.PASSWORD, NEXT).expect(204);

        assertThat(change(NEXT, TestTenant.PASSWORD)
                        .expect(422, "password_policy_violation")
                        .text("/error/details/field"))
                .isEqualTo("next");

        change(NEXT, "a third long password").expect(204);
        change("a third long password", TestTenant.PASSWORD).expect(204);
        assertThat(tenant.server()
                        .sql(
                                "SELECT 1 FROM vault_secrets s JOIN vault_keys k ON k.id = s.key_id WHERE k.owner = ?",
                                ada))
                .hasSize(2);
    }

    @Test
    void anAddressChangesOnlyOnceTheNewOneConfirms() {
        String next = tenant.address("countess");
        assertThat(me.post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(next))
                        .expect(200)
                        .text("/data/pending_change_id"))
                .startsWith("pec_");
        Reply page = browser.open(tenant.inbox(next).link()).expect(200);
        assertThat(me.get("/api/v1/me/profile").text("/data/email")).isEqualTo(email);

        browser.submit(page).expect(200);
        browser.submit(page).expect(400);

        assertThat(Stream.of("/data/email", "/data/email_verified").map(me.get("/api/v1/me/profile")::text))
                .containsExactly(next, "true");
        assertThat(tenant.inbox(email).subjects())
                .endsWith("Your email address is about to change", "Your email address was changed");
        assertThat(Stream.of("user.email_change_requested", "user.email_change_completed")
                        .map(type ->
                                tenant.onlyEntry(type).at("/data/new_email").asString()))
                .containsOnly(next);
    }

    @Test
    void aPendingChangeFailsAfterANewPasswordOrOnceTheAddressIsTaken() {
        String next = tenant.address("countess");
        me.post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(next)).expect(200);
        Reply first = browser.open(tenant.inbox(next).link());
        change(TestTenant.PASSWORD, NEXT).expect(204);
        browser.submit(first).expect(400);

        me.post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(next)).expect(200);
        Reply second = browser.open(tenant.inbox(next).link());
        tenant.user(next);

        browser.submit(second).expect(409);
        me.post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(next)).expect(409, "user_exists");
    }

    @Test
    void revokingSessionsCancelsAPendingChange() {
        String next = tenant.address("thief");
        String path = "/api/v1/users/" + ada + "/sessions";
        for (boolean all : List.of(false, true)) {
            Reply stolen = app.signIn(email, TestTenant.PASSWORD);
            app.as(stolen)
                    .post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(next))
                    .expect(200);
            Reply page = browser.open(tenant.inbox(next).link()).expect(200);

            tenant.admin()
                    .delete(all ? path : path + "/" + stolen.text("/session/id"))
                    .expect(204);

            browser.submit(page).expect(400);
        }
    }

    @Test
    void askingForSomeoneElsesAddressDoesNotBlockTheirRecovery() {
        tenant.settings("{'rate_limits':{'messages_per_contact_per_hour':1}}");
        tenant.user("grace@example.com");

        me.post("/api/v1/me/email/change", "{'new_email':'grace@example.com'}").expect(409);

        app.forgot("grace@example.com").expect(200);
    }

    @Test
    void anAddressChangeNeedsAFreshSignInWhichARefreshIsNot() throws InterruptedException {
        tenant.settings("{'mfa':{'elevation_s':1}}");
        Thread.sleep(1100);

        app.as(app.refresh(entered))
                .post("/api/v1/me/email/change", "{'new_email':'next@example.com'}")
                .expect(403, "step_up_required");
    }

    @Test
    void onlyTheLastVerificationLinkWorksAndNoGetSpendsIt() {
        String first = tenant.inbox(email).link();
        me.post("/api/v1/me/email/resend-verification", "").expect(204);
        String second = tenant.inbox(email).link();

        browser.open(first).expect(400);
        tenant.http().send("HEAD", second, null, null).expect(200);
        Reply page = browser.open(second).expect(200);
        assertThat(tenant.entries("type=user.email_verified")).isEmpty();
        browser.open(second.replace("verify-email", "reset-password")).expect(400);
        browser.submit(page).expect(200);

        assertThat(tenant.onlyEntry("user.email_verified").at("/data/email").asString())
                .isEqualTo(email);
        me.post("/api/v1/me/email/resend-verification", "").expect(409, "already_verified");
    }

    @Test
    void sessionsHaveReadableNamesAndOnlyOnesOwnOthersCanBeRevoked() {
        Reply phone = app.with("User-Agent", PHONE).signIn(email, TestTenant.PASSWORD);
        tenant.user("grace@example.com");
        String graces = app.signIn("grace@example.com", TestTenant.PASSWORD).text("/session/id");

        Reply list = me.get("/api/v1/me/sessions").expect(200);

        assertThat(Stream.of(
                                "/0/current",
                                "/0/user_agent",
                                "/0/device/kind",
                                "/0/ip",
                                "/0/ip_geo",
                                "/1/current",
                                "/1/user_agent",
                                "/1/device/kind")
                        .map(field -> list.text("/data" + field)))
                .containsExactly(
                        "true",
                        "Chrome 132 on macOS",
                        "desktop",
                        "127.0.0.1",
                        null,
                        "false",
                        "Mobile Safari 17 on iOS",
                        "mobile");
        me.delete("/api/v1/me/sessions/" + graces).expect(404, "session_not_found");
        me.delete("/api/v1/me/sessions/" + entered.text("/session/id")).expect(400);
        me.delete("/api/v1/me/sessions/" + phone.text("/session/id")).expect(204);
        app.refresh(phone).expect(401);
        assertThat(me.get("/api/v1/me/sessions").data()).hasSize(1);
    }

    @Test
    void aSignedOutSessionIsListedWhileItsFamilyLivesAndThePanicButtonEndsIt() {
        TestApp web = tenant.app("spa");
        Reply offline = web.tokens(email);
        for (Reply tokens : List.of(offline, web.tokens(email, "scope", "openid"))) {
            browser.open(tenant.issuer() + "/oauth2/logout?id_token_hint=" + tokens.text("/id_token"))
                    .expect(200);
        }
        assertThat(me.get("/api/v1/me/sessions").data()).hasSize(2);

        me.delete("/api/v1/me/sessions?except=current").expect(204);

        web.refresh(offline.text("/refresh_token")).expect(400);
        assertThat(me.get("/api/v1/me/sessions").data().findValuesAsString("current"))
                .containsExactly("true");
    }

    @Test
    void anyUsersTokenLogsOut() {
        Http limited = tenant.http()
                .bearer(tenant.app("spa").tokens(email, "scope", "openid").text("/access_token"));

        limited.post("/api/v1/auth/logout", "").expect(200);

        limited.get("/oauth2/userinfo").expect(401);
        me.get("/v1/auth/me").expect(200);
    }

    @Test
    void anExportHasTheUsersDataAndNobodyElses() {
        tenant.user("grace@example.com");
        tenant.admin()
                .with("User-Agent", "Admin/1")
                .patch("/api/v1/users/" + ada, "{'name':'Ada King'}")
                .expect(200);

        Reply export = me.get("/api/v1/me/export").expect(200);

        assertThat(Stream.of("/data/user/email", "/data/sessions/0/id", "/data/entries/0/type")
                        .map(export::text))
                .containsExactly(email, entered.text("/session/id"), "user.created");
        assertThat(export.body()).contains(MAC).doesNotContain("grace@", "Admin/1", "argon2");
        assertThat(tenant.withScopes("users:bulk")
                        .get("/api/v1/users/" + ada + "/export")
                        .text("/data/user/name"))
                .isEqualTo("Ada King");
        assertThat(tenant.entries("type=user.exported")).hasSize(2);
    }

    private Reply change(String current, String next) {
        return me.post("/api/v1/me/password", "{'current':'%s','next':'%s'}".formatted(current, next));
    }
}
