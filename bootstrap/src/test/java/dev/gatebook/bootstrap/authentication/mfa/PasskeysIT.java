package dev.gatebook.bootstrap.authentication.mfa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SoftPasskey;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PasskeysIT {
    private static final String ANDROID = "android:apk-key-hash:" + "z8aMKYr5JWyEQIpV3PFp5GsnZq8FKPMD2_1LeI0Zx-Q";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String email = tenant.address("ada");
    private final String ada = tenant.user(email);
    private final Embedded app = Embedded.of(tenant);
    private final SoftPasskey key = new SoftPasskey(tenant.server().url());

    @Test
    void aCountThatIsAlwaysZeroKeepsWorkingAndOneThatRisesMustGoOnRising() {
        register(key).expect(200);
        for (int time = 0; time < 3; time++) {
            JsonNode claims = TestApp.claims(signIn(app, key).expect(200).text("/session/access_token"));
            assertThat(claims.get("amr")).hasToString("[\"hwk\",\"mfa\"]");
            assertThat(claims.get("acr").asString()).isEqualTo("aal2");
        }

        key.count = 7;
        signIn(app, key).expect(200);
        signIn(app, key).expect(401, "invalid_passkey");
        key.count = 0;
        signIn(app, key).expect(401, "invalid_passkey");
        key.count = 8;
        signIn(app, key).expect(200);
    }

    @Test
    void anAndroidAppsOriginCountsOnlyWhileTheTenantListsIt() {
        key.origin = ANDROID;
        assertThat(register(key).expect(422, "invalid_passkey").body()).contains("passkeys.origins");

        tenant.settings("{'passkeys':{'origins':['%s']}}".formatted(ANDROID));
        register(key).expect(200);
        signIn(app, key).expect(200);

        key.origin = ANDROID.replace('z', 'y');
        signIn(app, key).expect(401, "invalid_passkey");
    }

    @Test
    void anAssertionWorksOnceInItsOwnTenantForItsOwnUser() {
        register(key).expect(200);
        String assertion = "{'credential':%s}".formatted(key.get(options(app)));
        Embedded other = Embedded.of(TestServer.shared().newTenant());

        other.http().post("/v1/auth/passkey/verify", assertion).expect(400, "invalid_challenge");
        signIn(other, key).expect(401, "invalid_passkey");
        assertThat(Parallel.times(
                        4,
                        index -> app.http()
                                .post("/v1/auth/passkey/verify", assertion)
                                .status()))
                .containsExactlyInAnyOrder(200, 401, 401, 401);
        key.userHandle = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(tenant.user(tenant.address("eve")).getBytes(UTF_8));
        signIn(app, key).expect(401, "invalid_passkey");
        app.http().post("/v1/auth/passkey/verify", "{'credential':{'id':1}}").expect(422, "invalid_passkey");
    }

    @Test
    void aKeyThatDoesNotVerifyItsUserIsOnlyASecondFactor() {
        key.verifiesUser = false;
        register(key).expect(200);
        signIn(app, key).expect(401, "invalid_passkey");
        key.verifiesUser = true;
        signIn(app, key).expect(401, "invalid_passkey");

        List<String> challenges = Stream.generate(() -> Embedded.challengeOf(app.signIn(email, TestTenant.PASSWORD)))
                .limit(2)
                .toList();
        String assertion = key.get(app.http()
                .post(
                        "/v1/mfa/challenge",
                        "{'challenge_id':'%s','factor_type':'webauthn'}".formatted(challenges.get(0)))
                .expect(200)
                .json()
                .get("options"));
        String answer = "{'challenge_id':'%s','factor_type':'webauthn','credential':%s}";

        app.http()
                .post("/v1/mfa/verify", answer.formatted(challenges.get(1), assertion))
                .expect(401, "invalid_passkey");
        app.http()
                .post("/v1/mfa/verify", answer.formatted(challenges.get(0), assertion))
                .expect(200);
    }

    @Test
    void aPasskeyIsNoWayPastALockoutADemandOrADisabledAccount() {
        register(key).expect(200);
        register(key).expect(409, "factor_exists");
        tenant.settings("{'lockout':{'max_attempts':1}}");
        app.signIn(email, "a wrong password").expect(401);
        signIn(app, key).expect(403, "account_locked");
        tenant.admin().post("/api/v1/users/" + ada + "/unlock", "").expect(200);
        tenant.admin()
                .patch("/api/v1/users/" + ada, "{'password_must_be_reset':true}")
                .expect(200);
        signIn(app, key).expect(403, "password_change_required");
        tenant.admin().post("/api/v1/users/" + ada + "/disable", "").expect(200);
        signIn(app, key).expect(403, "account_disabled");
    }

    private Reply register(SoftPasskey passkey) {
        return passkey.register(tenant, ada);
    }

    private static JsonNode options(Embedded where) {
        return where.http().post("/v1/auth/passkey", "").expect(200).json().get("options");
    }

    private static Reply signIn(Embedded where, SoftPasskey passkey) {
        return where.http().post("/v1/auth/passkey/verify", "{'credential':%s}".formatted(passkey.get(options(where))));
    }
}
