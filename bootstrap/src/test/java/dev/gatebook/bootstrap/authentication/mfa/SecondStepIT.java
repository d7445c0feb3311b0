package dev.gatebook.bootstrap.authentication.mfa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Challenges on the JSON surfaces. */
class SecondStepIT {
    private static final String NEXT = "another fine long password";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String email = tenant.address("ada");
    private final String ada = tenant.user(email);
    private final Totp phone = Totp.enrol(tenant, ada);
    private final Embedded app = Embedded.of(tenant);

    @Test
    void aChallengeIsAllThatItsAnswerNeedsAndWorksOnce() {
        Reply demand = signIn().expect(403, "mfa_required");
        String answer = "{'challenge_id':'%s','factor_id':'%s','code':'%%s'}"
                .formatted(demand.text("/error/mfa_challenge/challenge_id"), phone.factorId);

        assertThat(demand.body()).doesNotContain("access_token");
        assertThat(demand.text("/error/mfa_challenge/factor_type")).isEqualTo("totp");
        assertThat(demand.text("/error/mfa_challenge/factors/0/id")).isEqualTo(phone.factorId);
        String code = phone.next();
        TestServer.shared()
                .newTenant()
                .http()
                .post("/v1/mfa/verify", answer.formatted(code))
                .expect(400, "invalid_challenge");
        Reply entered = tenant.server()
                .http()
                .post("/v1/mfa/verify", answer.formatted(code.substring(0, 3) + " " + code.substring(3)))
                .expect(200);

        JsonNode claims = TestApp.claims(entered.text("/access_token"));
        assertThat(entered.text("/session/access_token")).isEqualTo(entered.text("/access_token"));
        assertThat(entered.text("/user/id")).isEqualTo(ada);
        assertThat(claims.get("amr")).hasToString("[\"pwd\",\"otp\",\"mfa\"]");
        assertThat(claims.get("mfa_verified").asBoolean()).isTrue();
        assertThat(TestApp.claims(app.refresh(entered).text("/access_token"))
                        .get("acr")
                        .asString())
                .isEqualTo("aal2");
        assertThat(tenant.onlyEntry("user.mfa_required")
                        .at("/data/available_factors/0")
                        .asString())
                .isEqualTo("totp");
        assertThat(tenant.onlyEntry("user.mfa_succeeded")
                        .at("/data/factor/kind")
                        .asString())
                .isEqualTo("totp");
        tenant.http().post("/v1/mfa/verify", answer.formatted(phone.next())).expect(400, "invalid_challenge");
    }

    @Test
    void anotherUsersFactorAnswersNoChallenge() {
        Totp other = Totp.enrol(tenant, tenant.user(tenant.address("eve")));
        Reply demand = signIn();

        app.http()
                .post(
                        "/v1/mfa/verify",
                        "{'challenge_id':'%s','factor_id':'%s','code':'%s'}"
                                .formatted(Embedded.challengeOf(demand), other.factorId, other.next()))
                .expect(400, "factor_not_available");
        app.verify(demand, "totp", other.next()).expect(401, "invalid_code");
        assertThat(tenant.onlyEntry("user.mfa_failed").at("/data/reason").asString())
                .isEqualTo("invalid_code");
    }

    @Test
    void parallelGuessesAndFreshChallengesBuyNoMoreTries() {
        List<Reply> demands = Stream.generate(this::signIn).limit(4).toList();
        String wrong = phone.wrong();

        List<Reply> guesses = Parallel.times(16, index -> app.verify(demands.get(index % 4), "totp", wrong));

        assertThat(guesses).filteredOn(reply -> reply.status() == 401).hasSize(5);
        assertThat(tenant.entries("type=user.mfa_failed")).hasSize(5);
        app.verify(demands.get(0), "totp", phone.next()).expect(403, "account_locked");
        signIn().expect(403, "account_locked");
        app.forgot(email).expect(200);
        app.reset(tenant.inbox(email).token(), NEXT).expect(403, "account_locked");
        tenant.admin().post("/api/v1/users/" + ada + "/unlock", "").expect(200);
        app.verify(app.signIn(email, NEXT), "totp", phone.next()).expect(200);
    }

    @Test
    void aChallengeOpensNoEnrolmentPageAndAnyOfTheUsersAppsAnswersIt() {
        Totp other = Totp.enrol(tenant, ada);
        String challenge = Embedded.challengeOf(signIn());
        Visitor browser = new Visitor();
        String csrf = Visitor.hiddenFields(browser.open(tenant.issuer() + "/forgot-password"))
                .get("csrf_token");

        browser.http()
                .form(tenant.issuer() + "/enroll", "csrf_token", csrf, "token", challenge, "choice", "sms")
                .expect(400);
        app.http()
                .post(
                        "/v1/mfa/verify",
                        "{'challenge_id':'%s','factor_id':'%s','code':'%s'}"
                                .formatted(challenge, phone.factorId, other.next()))
                .expect(200);
    }

    @Test
    void aChallengeEndsWithItsOwnTries() {
        tenant.settings("{'otp':{'max_tries':2}}");
        Reply demand = signIn();

        assertThat(app.verify(demand, "totp", phone.wrong()).text("/error/details/tries_left"))
                .isEqualTo("1");
        app.verify(demand, "totp", phone.wrong()).expect(401);
        app.verify(demand, "totp", phone.next()).expect(400, "invalid_challenge");
    }

    @Test
    void oneCodeOpensOneOfSeveralParallelAttempts() {
        tenant.settings("{'lockout':{'max_attempts':100}}");
        String backup = backupCodes().get(0);
        for (List<String> answer : List.of(List.of("totp", phone.next()), List.of("backup_code", backup))) {
            List<Reply> demands = Stream.generate(this::signIn).limit(4).toList();

            assertThat(Parallel.times(
                            4,
                            index -> app.verify(demands.get(index), answer.get(0), answer.get(1))
                                    .status()))
                    .containsExactlyInAnyOrder(200, 401, 401, 401);
        }
    }

    @Test
    void backupCodesAreTenHashedAndReplacedAsASet() {
        List<String> old = backupCodes();
        List<String> codes = backupCodes();

        assertThat(codes).hasSize(10).doesNotHaveDuplicates();
        assertThat(tenant.server()
                        .sql("SELECT convert_from(payload, 'UTF8') FROM events WHERE chain_id = ?", tenant.id())
                        .toString())
                .doesNotContain(codes.get(0), codes.get(0).replace("-", ""));
        app.verify(signIn(), "backup_code", old.get(0)).expect(401);
        codes.forEach(code -> app.verify(
                        signIn(), "backup_code", code.toLowerCase(Locale.ROOT).replace("-", " "))
                .expect(200));
        assertThat(signIn().json().findValuesAsString("type")).containsOnly("totp");
        assertThat(tenant.entries("type=mfa.backup_codes_regenerated")).hasSize(2);
    }

    @Test
    void aSentCodeBelongsToItsAttemptAndIsResentWithinLimits() {
        String number = Mobile.newPhone();
        String factor = enrolByCode("{'type':'sms','phone_number':'%s'}".formatted(number), number);
        Reply first = signIn();
        Reply second = signIn();

        assertThat(send(first, factor).expect(200).text("/factor_type")).isEqualTo("sms");
        String code = tenant.inbox(number).code();
        send(first, factor).expect(400, "resends_not_allowed");
        app.verify(second, "sms", code).expect(401);
        assertThat(TestApp.claims(app.verify(first, "sms", code).expect(200).text("/access_token"))
                        .get("amr"))
                .hasToString("[\"pwd\",\"sms\",\"mfa\"]");

        tenant.settings("{'otp':{'max_resends':0,'test_contacts':{'%s':'1111111'}}}".formatted(number));
        send(second, factor).expect(200);
        send(second, factor).expect(400, "resends_exhausted");
        app.verify(second, "sms", "1111111").expect(401);
    }

    @Test
    void theMailboxThatGaveTheFirstFactorGivesNoSecond() {
        String factor = enrolByCode("{'type':'email_otp'}", email);
        Reply byPassword = signIn();
        send(byPassword, factor).expect(200);
        app.verify(byPassword, "email_otp", tenant.inbox(email).code()).expect(200);

        app.forgot(email).expect(200);
        for (Reply demand : List.of(app.reset(tenant.inbox(email).token(), NEXT), app.magicLink(email))) {
            assertThat(demand.expect(403, "mfa_required").json().findValuesAsString("type"))
                    .containsOnly("totp");
            send(demand, factor).expect(400, "factor_not_available");
        }

        Reply recovered = app.signIn(email, NEXT);
        send(recovered, factor).expect(400, "factor_not_available");
        app.verify(recovered, "totp", phone.next()).expect(200);
        send(app.signIn(email, NEXT), factor).expect(200);

        tenant.admin()
                .delete("/v1/users/" + ada + "/mfa/factors/" + phone.factorId)
                .expect(204);
        assertThat(app.magicLink(email).expect(403, "mfa_required").json().at("/error/mfa_challenge/factors"))
                .isEmpty();
    }

    @Test
    void aChallengeEndsWithThePasswordTheUserOrItsSurface() {
        Reply demand = signIn();
        String code = phone.next();
        tenant.settings("{'surfaces':['management']}");
        app.verify(demand, "totp", code).expect(404, "surface_disabled");
        tenant.settings("{'surfaces':null}");
        tenant.admin().post("/api/v1/users/" + ada + "/disable", "").expect(200);
        app.verify(demand, "totp", code).expect(403, "account_disabled");
        tenant.admin().post("/api/v1/users/" + ada + "/enable", "").expect(200);
        tenant.admin()
                .patch("/api/v1/users/" + ada, "{'password':'%s'}".formatted(NEXT))
                .expect(200);
        app.verify(demand, "totp", code).expect(400, "invalid_challenge");
    }

    @Test
    void aDemandedPasswordComesAfterTheSecondFactorWhichIsNotAskedForTwice() {
        tenant.admin()
                .patch("/api/v1/users/" + ada, "{'password_must_be_reset':true}")
                .expect(200);
        Reply demand = signIn().expect(403, "mfa_required");
        assertThat(demand.body()).doesNotContain("reset_token");

        String token = app.verify(demand, "totp", phone.next())
                .expect(403, "password_change_required")
                .text("/error/reset_token");

        assertThat(TestApp.claims(app.reset(token, NEXT).expect(200).text("/session/access_token"))
                        .get("acr")
                        .asString())
                .isEqualTo("aal2");
    }

    @Test
    void aMobileChallengeEndsWithThatSurfacesBodyAndCookies() {
        Mobile mobile = Mobile.of(tenant);
        Reply demand = mobile.signIn(email).expect(403, "mfa_required");
        assertThat(demand.header("Set-Cookie")).isNull();
        assertThat(demand.text("/metadata/factors/0/type")).isEqualTo("totp");
        assertThat(tenant.admin().get("/api/v1/users/" + ada).text("/data/email_verified"))
                .isEqualTo("false");
        tenant.settings("{'surfaces':['mobile','management']}");

        Reply tokens = app.verify(demand, "totp", phone.next()).expect(200);

        assertThat(tokens.json().propertyNames()).contains("access_token", "refresh_token", "id_token", "sso_token");
        assertThat(tokens.response().headers().allValues("Set-Cookie")).hasSize(3);
        assertThat(tenant.admin().get("/api/v1/users/" + ada).text("/data/email_verified"))
                .isEqualTo("true");
        mobile.refresh(tokens).expect(200);
    }

    private Reply signIn() {
        return app.signIn(email, TestTenant.PASSWORD);
    }

    private Reply send(Reply demand, String factor) {
        return app.http()
                .post(
                        "/v1/mfa/challenge",
                        "{'challenge_id':'%s','factor_id':'%s'}".formatted(Embedded.challengeOf(demand), factor));
    }

    private List<String> backupCodes() {
        return tenant.admin()
                .post("/v1/users/" + ada + "/mfa/backup-codes/generate", "")
                .expect(200)
                .json()
                .get("codes")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    private String enrolByCode(String wanted, String contact) {
        String path = "/v1/users/" + ada + "/mfa/factors";
        String factor = tenant.admin().post(path, wanted).expect(201).text("/factor_id");
        tenant.admin()
                .post(
                        path + "/" + factor + "/confirm",
                        "{'code':'%s'}".formatted(tenant.inbox(contact).code()))
                .expect(200);
        return factor;
    }
}
