package dev.gatebook.bootstrap.accounts.banking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.shared.ledger.Writes;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.domain.shared.ledger.LedgerRestored;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a server of its own, for its clock and its trusted proxy. */
class BankingIT {
    private static final String API = "/api/v2.1/";
    private static final String HOME = "203.0.113.7";

    private static TestServer server;

    private final TestTenant tenant = server.newTenant().withEverySurface();
    private final String email = tenant.address("john");
    private final String john = tenant.user(email);
    private final Http device = server.http()
            .with("X-Tenant-ID", tenant.id())
            .with("X-Forwarded-For", HOME)
            .with("User-Agent", "Mozilla/5.0 (Windows NT 10.0)");

    @BeforeAll
    static void start() {
        server = TestServer.start(Map.of("GATEBOOK_TRUSTED_PROXIES", "127.0.0.1"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aCustomersLoginAndProfileHaveTheDocumentedFields() {
        tenant.admin()
                .patch(
                        "/api/v1/users/" + john,
                        "{'given_name':'John','app_metadata':{'customer_id':'cust_1','walletInfo':{'currency':'EUR'}}}")
                .expect(200);
        Reply login = logIn("");

        assertThat(List.of(
                        "/tokenType",
                        "/expiresIn",
                        "/customerId",
                        "/requires2FA",
                        "/sessionInfo/ipAddress",
                        "/sessionInfo/deviceId"))
                .map(field -> login.text("/data" + field))
                .containsExactly("Bearer", "1800", "cust_1", "false", HOME, "device_abc123");
        Reply profile = as(login).get(API + "customer/profile").expect(200);
        assertThat(List.of(
                        "/profile/firstName",
                        "/status",
                        "/walletInfo/currency",
                        "/riskLevel",
                        "/security/twoFactorEnabled",
                        "/sessionInfo/loginCount"))
                .map(field -> profile.text("/data" + field))
                .containsExactly("John", "ACTIVE", "EUR", null, "false", "1");
        device.post(
                        API + "auth/refresh",
                        "{'refreshToken':'%s','customerId':'cust_2'}".formatted(login.text("/data/refreshToken")))
                .expect(401, "REFRESH_TOKEN_EXPIRED");
        assertThat(refresh(device, login).expect(200).text("/data/refreshToken"))
                .isNotEqualTo(login.text("/data/refreshToken"));
    }

    @Test
    void theBindingHoldsWhereverTheTokenOrOneExchangedFromItIsPresented() {
        Reply login = logIn("");
        String token = login.text("/data/accessToken");
        TestApp api = tenant.app(
                "server",
                "'grant_types':['urn:ietf:params:oauth:grant-type:token-exchange']",
                "'allowed_scopes':['openid','me:read']",
                "'token_exchange':{'audiences':['%s']}".formatted(tenant.issuer()));
        String exchanged = api.token(
                        "grant_type",
                        "urn:ietf:params:oauth:grant-type:token-exchange",
                        "subject_token",
                        token,
                        "subject_token_type",
                        "urn:ietf:params:oauth:token-type:access_token",
                        "audience",
                        tenant.issuer(),
                        "scope",
                        "openid me:read")
                .expect(200)
                .text("/access_token");

        for (String credential : List.of(token, exchanged)) {
            Http right = as(login).bearer(credential);
            for (String route : List.of(
                    API + "customer/profile",
                    "/api/v1/me/profile",
                    "/oauth2/userinfo",
                    "/v1/auth/me",
                    "/api/v1/customers/profile")) {
                assertThat(Stream.of(
                                        right,
                                        device.bearer(credential),
                                        right.with("X-Session-Id", "ses_other"),
                                        right.with("X-Forwarded-For", "198.51.100.1"),
                                        right.with("User-Agent", "curl"),
                                        right.with("X-Device-Id", "other"))
                                .map(http -> http.get(route).status()))
                        .as(route)
                        .containsExactly(200, 401, 401, 403, 403, 403);
            }
            assertThat(api.call("/oauth2/introspect", "token", credential).text("/binding/network"))
                    .isEqualTo(HOME);
        }
        device.bearer(token).get(API + "customer/profile").expect(401, "INVALID_SESSION");
        refresh(device.with("X-Forwarded-For", "198.51.100.1"), login).expect(403, "IP_MISMATCH");
        refresh(device.with("User-Agent", "curl"), login).expect(403, "DEVICE_NOT_TRUSTED");
        refresh(device, login).expect(200);
    }

    @Test
    void aSessionEndsAfterHalfAnHourIdleOrEightHours() {
        Reply idle = logIn("");
        Reply busy = logIn("");
        String session = busy.text("/data/sessionId");
        Reply tokens = busy;
        for (int minutes = 25; minutes < 480; minutes += 25) {
            server.skip(Duration.ofMinutes(25));
            tokens = refresh(device, tokens).expect(200);
        }

        as(idle).get(API + "customer/profile").expect(401, "TOKEN_EXPIRED");
        refresh(device, idle).expect(401, "REFRESH_TOKEN_EXPIRED");
        server.skip(Duration.ofMinutes(6));
        device.bearer(tokens.text("/data/accessToken"))
                .with("X-Session-Id", session)
                .get(API + "customer/profile")
                .expect(401, "TOKEN_EXPIRED");
        require(busy).expect(401, "SESSION_EXPIRED");
        assertThat(tokens.data().get("expiresIn").asInt()).isLessThanOrEqualTo(300);
        refresh(device, tokens).expect(401);
    }

    @Test
    void parallelLoginsLeaveOnlyTheAllowedNumberOfSessions() {
        Reply oldest = logIn("");
        tenant.settings("{'session':{'max_concurrent':2}}");

        List<Reply> logins = Parallel.times(4, index -> logIn(""));

        as(oldest).get(API + "customer/profile").expect(401, "INVALID_SESSION");
        List<Reply> live = logins.stream()
                .filter(login -> as(login).get(API + "customer/profile").status() == 200)
                .toList();
        assertThat(live).hasSize(2);
        assertThat(as(live.get(0))
                        .post(API + "auth/logout", "{'revokeAllSessions':true,'reason':'USER_INITIATED'}")
                        .expect(200)
                        .text("/data/sessionsRevoked"))
                .isEqualTo("2");
        refresh(device, live.get(1)).expect(401);
    }

    @Test
    void aSessionIsElevatedForHalfAnHourByOneOfThreeTries() {
        Reply login = logIn("");
        Reply other = logIn("");
        assertThat(new Visitor()
                        .open(tenant.issuer() + "/enroll?token=" + verification(login))
                        .status())
                .isEqualTo(400);
        enrol();
        String spent = verification(login);
        send(as(other), spent).expect(422, "2FA_CODE_EXPIRED");
        Http once = as(login).with("X-Request-ID", "send-1");
        assertThat(send(once, spent).expect(200).text("/data/status")).isEqualTo("AWAITING_CODE");
        assertThat(send(once, spent).expect(200).header("Idempotent-Replayed")).isEqualTo("true");
        String code = tenant.inbox(email).code();
        Embedded.of(tenant)
                .http()
                .post(
                        "/v1/mfa/verify",
                        "{'challenge_id':'%s','factor_type':'email_otp','code':'%s'}".formatted(spent, code))
                .expect(400);

        assertThat(Parallel.times(
                        5, index -> verify(login, spent, "wrong", false).error()))
                .containsExactlyInAnyOrder(
                        "INVALID_2FA_CODE",
                        "INVALID_2FA_CODE",
                        "INVALID_2FA_CODE",
                        "TOO_MANY_ATTEMPTS",
                        "TOO_MANY_ATTEMPTS");
        verify(login, spent, code, false).expect(429, "TOO_MANY_ATTEMPTS");

        assertThat(List.of("/status", "/sessionElevated", "/trustedDevice", "/canProceedWith"))
                .map(field -> "/data" + field)
                .map(elevate(login, false)::text)
                .containsExactly("VERIFIED", "true", null, "ORIGINAL_OPERATION");
        require(login).expect(200);
        require(other).expect(403, "2FA_REQUIRED");
        server.skip(Duration.ofMinutes(20));
        as(login).get(API + "customer/profile").expect(200);
        server.skip(Duration.ofMinutes(11));
        require(login).expect(403, "2FA_REQUIRED");
        require(other).expect(401, "SESSION_EXPIRED");
    }

    @Test
    void aDeviceIsTrustedByItsSecretUntilItIsRevokedOrThirtyDaysOld() {
        Reply first = logIn("");
        enrol();
        String token = ",'trustToken':'%s'".formatted(elevate(first, true).text("/data/trustedDevice/trustToken"));
        tenant.settings("{'mfa':{'elevation_s':60}}");
        server.rebuild(tenant.id());
        Reply trusted = logInWithFactor(token);
        Reply claimed = logInWithFactor("");
        server.skip(Duration.ofMinutes(2));

        assertThat(require(trusted).expect(200).text("/data/trustedDevice")).isEqualTo("true");
        require(claimed).expect(403, "2FA_REQUIRED");
        Reply listed = as(trusted).get("/api/v1/me/trusted-devices").expect(200);
        assertThat(listed.text("/data/0/device_id")).isEqualTo("device_abc123");
        as(trusted)
                .delete("/api/v1/me/trusted-devices/" + listed.text("/data/0/id"))
                .expect(204);
        require(trusted).expect(403, "2FA_REQUIRED");

        token = ",'trustToken':'%s'".formatted(elevate(trusted, true).text("/data/trustedDevice/trustToken"));
        server.skip(Duration.ofDays(30));
        Reply late = logInWithFactor(token);
        server.skip(Duration.ofMinutes(2));
        require(late).expect(403, "2FA_REQUIRED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"setting", "password", "factor", "restore"})
    void trustEndsWithWhatItRestedOn(String what) {
        Reply first = logIn("");
        enrol();
        String token = ",'trustToken':'%s'".formatted(elevate(first, true).text("/data/trustedDevice/trustToken"));
        String user = "/api/v1/users/" + john;
        switch (what) {
            case "setting" -> tenant.settings("{'mfa':{'trusted_device_s':0}}");
            case "restore" ->
                new Writes(tenant)
                        .run("req_restore", transaction -> transaction.record(new LedgerRestored(Instant.EPOCH, false)))
                        .block();
            case "password" ->
                Stream.of("another good password", TestTenant.PASSWORD)
                        .forEach(password -> tenant.admin()
                                .patch(user, "{'password':'%s'}".formatted(password))
                                .expect(200));
            default -> {
                tenant.admin().post(user + "/force-mfa-reset", "");
                enrol();
            }
        }
        tenant.settings("{'mfa':{'elevation_s':60}}");
        Reply later = logInWithFactor(token);
        server.skip(Duration.ofMinutes(2));

        require(later).expect(403, "2FA_REQUIRED");
    }

    @Test
    void aBackEndsQuestionCountsAsUseAndIsRefusedOnceTheTokensAreKnownStolen() {
        Reply login = logIn("");
        TestApp api = tenant.app("m2m");
        server.skip(Duration.ofMinutes(20));
        api.call("/oauth2/introspect", "token", login.text("/data/accessToken")).expect(200);
        server.skip(Duration.ofMinutes(20));
        enrol();
        verification(login);
        server.skip(Duration.ofMinutes(20));

        refresh(device, login).expect(200);
        refresh(device, login).expect(401);
        require(login).expect(401, "INVALID_SESSION");
    }

    @Test
    void theManagementStepUpOfABoundSessionKeepsItsBindingAndItsThreeTries() {
        Reply login = logIn("");
        enrol();
        String challenge = "{'challenge_id':'%s','factor_type':'email_otp'%%s}"
                .formatted(Embedded.challengeOf(as(login).post("/api/v1/me/mfa/step-up", "")));
        device.post("/v1/mfa/challenge", challenge.formatted("")).expect(200);
        String right = challenge.formatted(",'code':'" + tenant.inbox(email).code() + "'");

        device.with("X-Forwarded-For", "198.51.100.1")
                .post("/v1/mfa/verify", right)
                .expect(403, "ip_mismatch");
        IntStream.range(0, 3).forEach(time -> device.post("/v1/mfa/verify", challenge.formatted(",'code':'wrong'")));
        device.post("/v1/mfa/verify", right).expect(400, "invalid_challenge");
    }

    @Test
    void anAdminNeedsTheRoleAndActsWithItsScopes() {
        String credentials = "{'username':'%s','password':'%s','tenantId':'%s'}"
                .formatted(email, TestTenant.PASSWORD, tenant.slug());
        server.http().post(API + "auth/admin/login", credentials).expect(403, "ACCESS_DENIED");
        String role = tenant.admin()
                .post("/api/v1/roles", "{'name':'ADMIN','scopes':['users:read']}")
                .expect(201)
                .id();
        tenant.admin().put("/api/v1/users/" + john + "/roles/" + role).expect(204);

        Reply login = server.http().post(API + "auth/admin/login", credentials).expect(200);
        Reply keyed = keyed("admin/organization/%s/users/%s".formatted(john, john), email, TestTenant.PASSWORD)
                .expect(200);

        assertThat(List.of("/expiresIn", "/tenantId", "/permissions/0", "/permissions/1"))
                .map(field -> login.text("/data" + field))
                .containsExactly("3600", tenant.id(), "users:read", null);
        assertThat(TestApp.claims(keyed.text("/data/token")).get("userType").asString())
                .isEqualTo("ADMIN");
        Http api = server.http().bearer(login.text("/data/accessToken"));
        api.get("/api/v1/users").expect(200);
        tenant.admin().delete("/api/v1/users/" + john + "/roles/" + role).expect(204);
        api.get("/api/v1/users").expect(401);
        refresh(device, keyed).expect(401);
    }

    @Test
    void aSessionByKeysIsUnboundAndItsPathIsCheckedAfterThePassword() {
        String path = "customer/individual/%s/users/%s".formatted(john, john);
        Reply login = keyed(path, email, TestTenant.PASSWORD).expect(200);
        assertThat(List.of(
                        "/code",
                        "/message",
                        "/data/success",
                        "/data/userId",
                        "/data/expiresIn",
                        "/data/sessionMetadata/clientPlatform"))
                .map(login::text)
                .containsExactly("200", "Session created successfully", "true", john, "3600", "Windows");
        Http anywhere =
                server.http().bearer(refresh(server.http(), login).expect(200).text("/data/accessToken"));

        keyed("customer/individual/x/users/y", email, "wrong").expect(401);
        assertThat(keyed("customer/individual/x/users/" + john, email, TestTenant.PASSWORD)
                        .expect(404)
                        .text("/data/errorType"))
                .isEqualTo("NOT_FOUND");
        String keys = "{'username':'%s','password':'%s','tenantKey':'%s'%%s}"
                .formatted(email, TestTenant.PASSWORD, key("publishable"));
        device.post(API + path + "/sessions", keys.formatted("")).expect(400);
        for (String secret :
                List.of(key("publishable"), server.firstRun("secret_key"), server.firstRun("operator_key"))) {
            device.post(API + path + "/sessions", keys.formatted(",'tenantSecret':'" + secret + "'"))
                    .expect(401);
        }

        assertThat(anywhere.delete(API + path + "/sessions/" + login.text("/data/sessionId"))
                        .expect(200)
                        .text("/data/sessionId"))
                .isEqualTo(login.text("/data/sessionId"));
        anywhere.get(API + "customer/profile").expect(401);
    }

    @Test
    void failuresAreCountedAlikeForAUserAndForNobody() {
        tenant.settings("{'lockout':{'max_attempts':2}}");
        for (String name : List.of(email, tenant.address("nobody"))) {
            String path = "customer/individual/a/users/b";
            assertThat(List.of(
                            "/message", "/data/errorType", "/data/attempts", "/data/maxAttempts", "/data/lockoutTime"))
                    .map(keyed(path, name, "wrong").expect(401)::text)
                    .containsExactly("Authentication failed", "AUTHENTICATION", "1", "2", null);
            String credentials = "{'username':'%s','password':'wrong'}".formatted(name);
            device.post(API + "auth/customer/login", credentials).expect(401, "INVALID_CREDENTIALS");
            Reply locked = device.post(API + "auth/customer/login", credentials).expect(423, "ACCOUNT_LOCKED");
            assertThat(List.of("/failedAttempts", "/unlockMethod"))
                    .map(field -> locked.text("/error/details" + field))
                    .containsExactly("2", "TIME_BASED");
            assertThat(List.of("/message", "/data/lockoutDuration"))
                    .map(keyed(path, name, "wrong").expect(401)::text)
                    .containsExactly("Account locked", "30 minutes");
        }
        tenant.admin().post("/api/v1/users/" + john + "/unlock", "").expect(200);
        tenant.admin().post("/api/v1/users/" + john + "/disable", "").expect(200);
        attempt("").expect(403, "ACCOUNT_SUSPENDED");
    }

    private Reply attempt(String more) {
        return device.post(
                API + "auth/customer/login",
                "{'username':'%s','password':'%s','deviceInfo':{'deviceId':'device_abc123','platform':'web','userAgent':'Mozilla/5.0'%s}}"
                        .formatted(email, TestTenant.PASSWORD, more));
    }

    private Reply logIn(String more) {
        return attempt(more).expect(200);
    }

    private Reply logInWithFactor(String more) {
        String challenge = "{'challenge_id':'%s','factor_type':'email_otp'%%s}"
                .formatted(Embedded.challengeOf(attempt(more).expect(403, "mfa_required")));
        device.post("/v1/mfa/challenge", challenge.formatted("")).expect(200);
        return device.post(
                        "/v1/mfa/verify",
                        challenge.formatted(",'code':'" + tenant.inbox(email).code() + "'"))
                .expect(200);
    }

    private Reply keyed(String path, String name, String password) {
        return device.post(
                API + path + "/sessions",
                "{'username':'%s','password':'%s','tenantKey':'%s','tenantSecret':'%s'}"
                        .formatted(name, password, key("publishable"), key("secret")));
    }

    private String key(String type) {
        return tenant.admin()
                .post("/v1/api-keys", "{'name':'Key','type':'%s'}".formatted(type))
                .expect(201)
                .text("/key");
    }

    private Http as(Reply login) {
        return device.bearer(login.text("/data/accessToken")).with("X-Session-Id", login.text("/data/sessionId"));
    }

    private static Reply refresh(Http from, Reply login) {
        return from.post(API + "auth/refresh", "{'refreshToken':'%s'}".formatted(login.text("/data/refreshToken")));
    }

    private void enrol() {
        String path = "/v1/users/" + john + "/mfa/factors";
        String factor = tenant.admin().post(path, "{'type':'email_otp'}").text("/factor_id");
        tenant.admin()
                .post(
                        path + "/" + factor + "/confirm",
                        "{'code':'%s'}".formatted(tenant.inbox(email).code()))
                .expect(200);
    }

    /** Always under the same request id, whose yes must not be replayed. */
    private Reply require(Reply login) {
        return tenant.admin()
                .with("X-Request-ID", "same")
                .with("X-Session-Id", login.text("/data/sessionId"))
                .post(API + "auth/2fa/require", "{'operation':'transfer'}");
    }

    private String verification(Reply login) {
        return require(login).expect(403, "2FA_REQUIRED").text("/error/verificationId");
    }

    private static Reply send(Http session, String verification) {
        return session.post(API + "auth/2fa/send", "{'verificationId':'%s','method':'EMAIL'}".formatted(verification));
    }

    private Reply verify(Reply login, String verification, String code, boolean trust) {
        return as(login)
                .post(
                        API + "auth/2fa/verify",
                        "{'verificationId':'%s','code':'%s','trustDevice':%s}".formatted(verification, code, trust));
    }

    private Reply elevate(Reply login, boolean trust) {
        String verification = verification(login);
        send(as(login), verification).expect(200);
        return verify(login, verification, tenant.inbox(email).code(), trust).expect(200);
    }
}
