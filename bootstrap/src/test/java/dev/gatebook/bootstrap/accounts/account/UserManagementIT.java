package dev.gatebook.bootstrap.accounts.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UserManagementIT {
    private static final String NEXT = "another long password";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final Embedded app = Embedded.of(tenant);
    private final String email = tenant.address("ada");
    private final String ada = tenant.user(email);
    private final String path = "/api/v1/users/" + ada;

    @Test
    void aCreationAnswersWithWhatAReadGives() {
        Reply created = admin.post("/api/v1/users", """
            {'email':'Grace@Example.com','phone':'+14155550123','phone_verified':true,'name':'Grace Hopper',
             'given_name':'Grace','family_name':'Hopper','picture':'https://example.com/g.png','locale':'en-US',
             'state':'disabled','password':'a long pass phrase','password_must_be_reset':true,
             'attributes':{'rank':1.50,'ships':['a',{'b':2}]},'app_metadata':{'plan':'navy'}}""").expect(201);

        assertThat(created.data())
                .isEqualTo(
                        admin.get("/api/v1/users/" + created.text("/data/id")).data());
    }

    @Test
    void anEditMergesObjectsAndItsEntryHasTheDifference() {
        admin.patch(path, "{'attributes':{'team':'maths','floor':2},'given_name':'Ada'}")
                .expect(200);

        Reply edited = admin.patch(path, "{'name':'Ada King','given_name':null,'attributes':{'floor':null,'desk':7}}")
                .expect(200);
        admin.patch(path, "{'name':'Ada King'}").expect(200);

        assertThat(edited.data().get("attributes").toString()).isEqualTo("{\"team\":\"maths\",\"desk\":7}");
        assertThat(tenant.entries("type=user.updated"))
                .hasSize(2)
                .last()
                .satisfies(entry -> assertThat(entry.at("/data/diff").propertyNames())
                        .containsExactly("name", "given_name", "attributes"));
        assertThat(admin.get("/api/v1/users?q=KING").data()).hasSize(1);
        assertThat(admin.get("/api/v1/users?q=lovelace").data()).isEmpty();
    }

    @Test
    void aBadEditNamesItsFieldAndChangesNothing() {
        tenant.user("taken@example.com");

        Map.of(
                        "{'id':'x'}",
                        "id",
                        "{'created_at':'x'}",
                        "created_at",
                        "{'state':'disabled'}",
                        "state",
                        "{'email':null}",
                        "email",
                        "{'password':null}",
                        "password",
                        "{'name':'X','password':'short'}",
                        "password",
                        "{'phone_verified':true}",
                        "phone_verified")
                .forEach((patch, field) -> assertThat(
                                admin.patch(path, patch).expect(422).text("/error/details/field"))
                        .isEqualTo(field));
        admin.patch(path, "{'name':'X','email':'Taken@example.com'}").expect(409, "user_exists");

        assertThat(tenant.entries("type=user.updated")).isEmpty();
    }

    @Test
    void aNewAddressIsUnverifiedAndVoidsTheLinksToTheOld() {
        admin.patch(path, "{'email_verified':true}").expect(200);
        admin.post(path + "/reset-password", "").expect(204);
        String oldLink = tenant.inbox(email).token();
        String next = tenant.address("countess");

        assertThat(admin.patch(path, "{'email':'%s'}".formatted(next)).text("/data/email_verified"))
                .isEqualTo("false");

        app.reset(oldLink, NEXT).expect(400, "invalid_link");
        assertThat(tenant.inbox(email).subjects()).endsWith("Your email address was changed");
        assertThat(tenant.inbox(next).subjects()).containsExactly("Verify your email address");
        app.signIn(next, TestTenant.PASSWORD).expect(200);
    }

    @Test
    void disablingEndsEverySessionAndEnablingRestoresNone() {
        Reply entered = app.signIn(email, TestTenant.PASSWORD);
        TestApp web = tenant.app("spa");
        String offline = web.tokens(email).text("/refresh_token");

        assertThat(admin.post(path + "/disable", "").expect(200).text("/data/state"))
                .isEqualTo("disabled");
        app.signIn(email, TestTenant.PASSWORD).expect(403, "account_disabled");
        app.signIn(email, "a wrong password").expect(401, "invalid_credentials");
        admin.post(path + "/enable", "").expect(200);

        app.as(entered).get("/v1/auth/me").expect(401);
        app.refresh(entered).expect(401);
        web.refresh(offline).expect(400);
        app.signIn(email, TestTenant.PASSWORD).expect(200);
        assertThat(Stream.of("user.disabled", "user.enabled")
                        .map(type -> tenant.onlyEntry(type).at("/target/id").asString()))
                .containsOnly(ada);
    }

    @Test
    void noSignInThatRacesANewPasswordSurvivesIt() {
        tenant.settings("{'lockout':{'max_attempts':1000}}");

        List<Reply> replies = Parallel.times(
                8,
                index -> index == 0
                        ? admin.patch(path, "{'password':'%s'}".formatted(NEXT)).expect(200)
                        : lastOfSeveralSignIns());

        assertThat(replies.subList(1, 8))
                .allSatisfy(reply -> assertThat(
                                reply.status() == 200 ? app.refresh(reply).status() : reply.status())
                        .isEqualTo(401));
        assertThat(admin.get(path + "/sessions").data()).isEmpty();
    }

    @Test
    void aTemporaryPasswordGivesNoTokenUntilItIsChanged() {
        admin.patch(path, "{'password':'a temporary one','password_must_be_reset':true}")
                .expect(200);

        Reply demand = app.signIn(email, "a temporary one").expect(403, "password_change_required");

        assertThat(demand.body()).doesNotContain("access_token");
        app.reset(demand.text("/error/reset_token"), "a temporary one").expect(422, "password_too_weak");
        assertThat(app.reset(demand.text("/error/reset_token"), NEXT)
                        .expect(200)
                        .text("/user/email_verified"))
                .isEqualTo("false");
        app.signIn(email, NEXT).expect(200);
        assertThat(tenant.onlyEntry("user.password_set_by_admin")
                        .at("/data/temporary")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aDemandForANewPasswordEndsSessionsAndCanBeWithdrawn() {
        Reply entered = app.signIn(email, TestTenant.PASSWORD);

        admin.patch(path, "{'password_must_be_reset':true}").expect(200);

        app.refresh(entered).expect(401);
        app.signIn(email, TestTenant.PASSWORD).expect(403, "password_change_required");
        admin.patch(path, "{'password_must_be_reset':false}").expect(200);
        app.signIn(email, TestTenant.PASSWORD).expect(200);
        assertThat(tenant.entries("type=user.force_password_reset_set")).hasSize(2);
    }

    @Test
    void noEditTestsAGuessAtThePasswordWithoutSettingIt() {
        tenant.user("taken@example.com");

        for (String guess : List.of(TestTenant.PASSWORD, NEXT)) {
            admin.patch(path, "{'password':'%s','email':'nonsense'}".formatted(guess))
                    .expect(422, "email_invalid");
            admin.patch(path, "{'password':'%s','email':'taken@example.com'}".formatted(guess))
                    .expect(409, "user_exists");
        }

        admin.patch(path, "{'password':'%s'}".formatted(TestTenant.PASSWORD)).expect(422, "password_policy_violation");
    }

    @Test
    void anAddressWhoseMailWouldGoElsewhereOrNowhereIsRefused() {
        Stream.of("x@straße.example", "x@\uFF45xample.com", "x@a\u05D0.example")
                .forEach(address ->
                        admin.patch(path, "{'email':'%s'}".formatted(address)).expect(422, "email_invalid"));
        Stream.of("x@xn--strae-oqa.example", "x@bücher.example")
                .forEach(address ->
                        admin.patch(path, "{'email':'%s'}".formatted(address)).expect(200));
    }

    @Test
    void unlockingLiftsALockout() {
        tenant.settings("{'lockout':{'max_attempts':1}}");
        app.signIn(email, "a wrong password").expect(401);
        app.signIn(email, TestTenant.PASSWORD).expect(403, "account_locked");

        admin.post(path + "/unlock", "").expect(200);

        app.signIn(email, TestTenant.PASSWORD).expect(200);
        assertThat(tenant.onlyEntry("user.unlocked").at("/target/id").asString())
                .isEqualTo(ada);
    }

    @Test
    void holdsAreNamedAndPlacedOnce() {
        Stream.of("open-order", "open-order", "dispute:7")
                .forEach(name -> admin.put(path + "/holds/" + name).expect(204));
        admin.delete(path + "/holds/open-order").expect(204);

        assertThat(admin.get(path).data().get("holds").toString()).isEqualTo("[\"dispute:7\"]");
        assertThat(tenant.entries("type=user.hold_*")).hasSize(3);
        admin.put(path + "/holds/two%20words").expect(422);
    }

    @Test
    void nobodyTakesOverAnAccountWithAScopeThatTheyLack() {
        tenant.roleFor(ada, "audit:read");
        Http limited = tenant.withScopes("users:write");

        for (String patch : List.of(
                "{'password':'" + NEXT + "'}",
                "{'email':'mine@example.com'}",
                "{'phone':'+14155550123'}",
                "{'email_verified':true}")) {
            limited.patch(path, patch).expect(403, "insufficient_scope");
        }
        limited.post(path + "/enable", "").expect(403);
        limited.patch(path, "{'name':'Ada King'}").expect(200);
        tenant.withScopes("users:write", "audit:read")
                .patch(path, "{'password':'" + NEXT + "'}")
                .expect(200);
    }

    @Test
    void onlyAnOperatorChangesAnOperatorsAccount() {
        Http system = tenant.server().operator().with("X-Tenant-ID", "system");
        Http secretKey = tenant.server()
                .http()
                .bearer(system.post("/v1/api-keys", "{'name':'All','type':'secret'}")
                        .text("/key"));
        String operator = "/api/v1/users/" + system.get("/api/v1/users").text("/data/0/id");

        assertThat(List.of(
                        secretKey.patch(operator, "{'email':'mine@example.com'}"),
                        secretKey.post(operator + "/disable", ""),
                        secretKey.delete(operator)))
                .allSatisfy(reply -> reply.expect(403));
    }

    /** The last one that succeeded, else the last. */
    private Reply lastOfSeveralSignIns() {
        return Stream.generate(() -> app.signIn(email, TestTenant.PASSWORD))
                .limit(3)
                .reduce((earlier, later) -> later.status() == 200 || earlier.status() != 200 ? later : earlier)
                .orElseThrow();
    }
}
