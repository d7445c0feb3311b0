package dev.gatebook.bootstrap.authentication.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SignInIT {
    private static final String ADA = "ada+notes@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String user = tenant.user(ADA);
    private final TestApp app = tenant.app("spa");

    @Test
    void aSignInIsAnEntryWithTheUserAsActorAndTarget() {
        Visitor browser = new Visitor();
        browser.headers.putAll(Map.of("User-Agent", "Test Browser", "X-Forwarded-For", "203.0.113.9"));

        Reply back = browser.signIn(app.authorizeUrl(), " Ada+Notes@Example.COM ", TestTenant.PASSWORD)
                .expect(303);

        JsonNode entry = tenant.onlyEntry("user.signed_in");
        assertThat(Stream.of(
                                "/actor/id",
                                "/target/id",
                                "/outcome",
                                "/data/amr/0",
                                "/data/acr",
                                "/context/ip",
                                "/context/user_agent",
                                "/context/request_id")
                        .map(field -> entry.at(field).asString()))
                .containsExactly(
                        user, user, "success", "pwd", "aal1", "127.0.0.1", "Test Browser", back.header("X-Request-ID"));
        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/last_signed_in_at"))
                .isEqualTo(entry.get("occurred_at").asString());
    }

    @Test
    void anUnknownUserLooksExactlyLikeAWrongPasswordUpToAndIncludingLockout() {
        String nobody = "eve+notes@example.com";
        Visitor browser = new Visitor();
        for (int attempt = 1; attempt <= 6; attempt++) {
            Reply known = browser.signIn(app.authorizeUrl(), ADA, "wrong").expect(attempt <= 5 ? 400 : 403);
            Reply unknown = browser.signIn(app.authorizeUrl(), nobody, "wrong").expect(known.status());
            // Each page has a passkey challenge of its own.
            assertThat(unknown.body().replace(nobody, ADA).replaceAll("data-options=\"[^\"]*\"", ""))
                    .isEqualTo(known.body().replaceAll("data-options=\"[^\"]*\"", ""));
        }

        List<JsonNode> failures = tenant.entries("type=user.signed_in.failed");
        assertThat(Stream.of("/target/id", "/data/email", "/data/error", "/outcome")
                        .map(field -> failures.get(0).at(field).asString()))
                .containsExactly(user, ADA, "invalid_credentials", "failure");
        assertThat(failures.get(1).at("/data/email").asString()).isEqualTo(nobody);
        assertThat(failures.get(1).at("/target/id").isNull()).isTrue();
        assertThat(tenant.entries("type=security.brute_force_detected")).hasSize(2);
    }

    @Test
    void parallelGuessesGetNoMoreTriesThanTheLimit() {
        Parallel.times(24, index -> signIn("guess " + index));

        assertThat(tenant.entries("type=user.signed_in.failed").stream()
                        .collect(Collectors.groupingBy(
                                entry -> entry.at("/data/error").asString(), Collectors.counting())))
                .isEqualTo(Map.of("invalid_credentials", 5L, "account_locked", 19L));
        assertThat(tenant.onlyEntry("security.brute_force_detected")
                        .at("/target/id")
                        .asString())
                .isEqualTo(user);
        assertThat(signIn(TestTenant.PASSWORD).expect(403).body()).contains("locked");
    }

    @Test
    void parallelRightPasswordsLockNobodyOut() {
        assertThat(Parallel.times(12, index -> signIn(TestTenant.PASSWORD).status()))
                .containsOnly(303);
    }

    @Test
    void aSignInThatNeedsOneMoreStepGivesNoSession() {
        tenant.admin()
                .post(
                        "/api/v1/users",
                        "{'email':'new@example.com','password':'%s','password_must_be_reset':true}"
                                .formatted(TestTenant.PASSWORD))
                .expect(201);
        Reply demand = new Visitor().signIn(app.authorizeUrl(), "new@example.com", TestTenant.PASSWORD);
        assertThat(demand.expect(200).body()).contains("Choose a new password");
        assertThat(demand.header("Set-Cookie")).isNull();
        tenant.settings("{'mfa':{'required':true}}");
        Reply enrolment = signIn(TestTenant.PASSWORD);
        assertThat(enrolment.expect(200).body()).contains("Add a second factor");
        assertThat(enrolment.header("Set-Cookie")).isNull();

        assertThat(tenant.entries("type=user.signed_in*"))
                .extracting(entry -> entry.at("/data/error").asString())
                .containsExactly("password_change_required", "mfa_enrollment_required");
    }

    @Test
    void aUserWithoutAPasswordOrOfAnotherTenantCannotSignIn() {
        tenant.admin().post("/api/v1/users", "{'email':'none@example.com'}").expect(201);

        new Visitor()
                .signIn(app.authorizeUrl(), "none@example.com", TestTenant.PASSWORD)
                .expect(400);
        new Visitor()
                .signIn(TestServer.shared().newTenant().app("spa").authorizeUrl(), ADA, TestTenant.PASSWORD)
                .expect(400);
        assertThat(signIn("x".repeat(1025)).expect(422).body()).contains("at most 1024 bytes");
    }

    @Test
    void aPhoneNumberOrAUsernameNamesAnAccountToo() {
        tenant.settings("{'usernames':true}");
        tenant.admin()
                .post(
                        "/api/v1/users",
                        "{'phone':'+1 415 555-0123','username':'Grace','password':'%s'}".formatted(TestTenant.PASSWORD))
                .expect(201);

        assertThat(app.code("GRACE")).isNotNull();
        assertThat(app.code("+1 (415) 555 0123")).isNotNull();
    }

    @Test
    void theOperatorsFirstPasswordWorksAsItIs() {
        TestServer server = tenant.server();
        TestApp console = new TestTenant(server, null, "system", null).app("spa");

        assertThat(new Visitor()
                        .signIn(
                                console.authorizeUrl(),
                                server.firstRun("admin_email"),
                                server.firstRun("admin_password"))
                        .redirected("code"))
                .isNotNull();
    }

    @Test
    void textThatNamesNoUserAndIsNoContactIsNotRecorded() {
        tenant.settings("{'usernames':true,'lockout':{'max_attempts':1}}");
        tenant.admin()
                .post("/api/v1/users", "{'email':'grace@example.com','username':'grace'}")
                .expect(201);

        for (String typed : List.of("hunter2-staple", "p@ssword", "+secret1", "grace", "+1 415 555 0100")) {
            new Visitor().signIn(app.authorizeUrl(), typed, "wrong").expect(400);
        }

        for (String type : List.of("user.signed_in.failed", "security.brute_force_detected")) {
            assertThat(tenant.entries("type=" + type))
                    .extracting(entry -> entry.at("/data/identifier").asString())
                    .containsExactly("[redacted]", "[redacted]", "[redacted]", "grace", "+14155550100");
        }
        assertThat(tenant.entries("").toString()).doesNotContain("hunter2", "p@ssword", "+secret1");
        // Only the phone number has a key, so nothing else was stored, not even as a key's fingerprint.
        assertThat(tenant.server()
                        .sql("SELECT 1 FROM vault_keys WHERE chain_id = ? AND kind = 'identifier'", tenant.id()))
                .hasSize(1);
        new Visitor().signIn(app.authorizeUrl(), "hunter2-staple", "wrong").expect(403);
    }

    private Reply signIn(String password) {
        return new Visitor().signIn(app.authorizeUrl(), ADA, password);
    }
}
