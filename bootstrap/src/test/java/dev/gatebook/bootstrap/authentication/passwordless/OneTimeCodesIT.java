package dev.gatebook.bootstrap.authentication.passwordless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The mobile surface's passwordless flows. */
class OneTimeCodesIT {
    private static final String INIT = "/v2/passwordless/init";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Mobile mobile = Mobile.of(tenant);
    private final String phone = Mobile.newPhone();
    private final String email = tenant.address("ada");

    @Test
    void aNewNumberSignsUpAndThenSignsIn() {
        Reply init = mobile.init(
                        phone,
                        "'scopes':['openid','phone','me:read']",
                        "'meta_info':{'ip':'203.0.113.9','device_name':'Pixel','source':'app','location':'here'}")
                .expect(200);
        assertThat(List.of("/tries", "/retries_left", "/resends", "/resends_left", "/is_new_user"))
                .map(init::text)
                .containsExactly("0", "5", "0", "5", "true");
        assertThat(tenant.entries("type=user.created")).isEmpty();

        Reply tokens = mobile.complete(init, tenant.inbox(phone).code()).expect(200);

        JsonNode access = TestApp.claims(tokens.text("/access_token"));
        assertThat(List.of("/token_type", "/expires_in", "/is_new_user"))
                .map(tokens::text)
                .containsExactly("Bearer", "3600", "true");
        assertThat(access.get("amr")).hasToString("[\"otp\"]");
        assertThat(access.get("aud").toString()).contains(mobile.app().id());
        assertThat(TestApp.claims(tokens.text("/id_token"))
                        .get("phone_number_verified")
                        .asBoolean())
                .isTrue();
        Reply sessions = tenant.admin().get("/api/v1/users/" + access.get("sub").asString() + "/sessions");
        assertThat(List.of("/data/0/device/name", "/data/0/ip"))
                .map(sessions::text)
                .containsExactly("Pixel", "127.0.0.1");
        mobile.complete(init, tenant.inbox(phone).code()).expect(400, "invalid_state");
        assertThat(mobile.signIn(phone).expect(200).text("/is_new_user")).isEqualTo("false");
    }

    @Test
    void aWrongFlowIsRefusedUnlessAccountsAreHidden() {
        tenant.user(email);
        mobile.init(phone, "'flow':'signin'").expect(400, "user_not_exists");
        mobile.init(email, "'flow':'SIGNUP'").expect(400, "user_exists");
        tenant.settings("{'self_signup':false}");
        mobile.init(phone).expect(403, "signup_disabled");

        tenant.settings("{'otp':{'hide_accounts':true}}");
        Reply unknown = mobile.init(phone, "'flow':'signin'").expect(200);
        assertThat(unknown.text("/is_new_user")).isNull();
        assertThat(tenant.inbox(phone).subjects()).isEmpty();
        mobile.complete(unknown, "123456").expect(400, "incorrect_otp");
        mobile.signIn(email, "'flow':'signup'").expect(400, "user_exists");
    }

    @Test
    void aCodeResponseIsRedeemedOnceAtTheTokenEndpoint() {
        Reply done = mobile.signIn(phone, "'response_type':'code'").expect(200);
        assertThat(done.json().propertyNames()).containsExactly("code", "expires_in", "is_new_user");
        assertThat(done.header("Set-Cookie")).isNull();

        Reply tokens = mobile.app()
                .token("grant_type", "authorization_code", "code", done.text("/code"))
                .expect(200);
        mobile.app().refresh(tokens.text("/refresh_token")).expect(200);
        mobile.app()
                .token("grant_type", "authorization_code", "code", done.text("/code"))
                .expect(400, "invalid_grant");

        String bound = mobile.signIn(
                        phone, "'response_type':'code'", "'code_challenge':'%s'".formatted(TestApp.CHALLENGE))
                .text("/code");
        mobile.app().token("grant_type", "authorization_code", "code", bound).expect(400, "invalid_grant");
        mobile.app().redeem(bound).expect(200);
    }

    @Test
    void eachContactsCodeProvesThatContactAlone() {
        String victim = tenant.user(email);
        String both = "{'contacts':[%s,%s]}".formatted(Mobile.contact(email), Mobile.contact(phone));
        Reply init = mobile.http().post(INIT, both).expect(200);
        assertThat(tenant.inbox(email).code()).isNotEqualTo(tenant.inbox(phone).code());

        String user = TestApp.claims(mobile.complete(init, tenant.inbox(phone).code())
                        .expect(200)
                        .text("/access_token"))
                .get("sub")
                .asString();

        assertThat(user).isNotEqualTo(victim);
        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/email"))
                .isNull();
        assertThat(tenant.admin().get("/api/v1/users/" + victim).text("/data/email_verified"))
                .isEqualTo("false");
    }

    @Test
    void resendsAreSpacedAndCountedAndBuyNoTries() {
        tenant.settings("{'otp':{'max_resends':1,'length':10}}");
        Reply init = mobile.init(phone);
        String resend = "{'state':'%s'}".formatted(init.text("/state"));
        String first = tenant.inbox(phone).code();
        assertThat(mobile.complete(init, "1").expect(400, "incorrect_otp").text("/metadata/otp_retries_left"))
                .isEqualTo("4");

        Reply again = mobile.http().post(INIT, resend).expect(200);

        assertThat(List.of("/state", "/tries", "/resends", "/resends_left"))
                .map(again::text)
                .containsExactly(init.text("/state"), "1", "1", "0");
        assertThat(first).hasSize(10);
        mobile.complete(init, first).expect(400, "incorrect_otp");
        mobile.http().post(INIT, resend).expect(400, "resends_exhausted");
        mobile.http().post(INIT, resend).expect(400, "invalid_state");

        tenant.settings("{'otp':{'resend_interval_s':30}}");
        Reply early = mobile.init(phone);
        assertThat(mobile.http()
                        .post(INIT, "{'state':'%s'}".formatted(early.text("/state")))
                        .expect(400, "resends_not_allowed")
                        .text("/metadata/resendAfter"))
                .isEqualTo(early.text("/resend_after"));
    }

    @Test
    void parallelGuessesGetAFlowsTriesAndNoMore() {
        Reply init = mobile.init(phone);

        List<String> errors =
                Parallel.times(12, index -> mobile.complete(init, "wrong").error());

        assertThat(Collections.frequency(errors, "incorrect_otp")).isEqualTo(4);
        assertThat(Collections.frequency(errors, "retries_exhausted")).isEqualTo(1);
        mobile.complete(init, tenant.inbox(phone).code()).expect(400, "invalid_state");
        mobile.signIn(phone).expect(200);
    }

    @Test
    void wrongCodesBlockAContactOnEverySurfaceWhetherOrNotTheirFlowsAreFinished() {
        tenant.user(email);
        tenant.settings("{'lockout':{'max_attempts':2},'otp':{'max_tries':2}}");
        Reply waiting = mobile.init(email);
        String code = tenant.inbox(email).code();
        for (int flow = 0; flow < 4; flow++) {
            mobile.complete(mobile.init(email).expect(200), "wrong").expect(400, "incorrect_otp");
        }

        Reply blocked = mobile.complete(waiting, code).expect(403, "flow_blocked");

        assertThat(blocked.json().at("/metadata/retryAfter").asLong()
                        - Instant.now().getEpochSecond())
                .isBetween(1700L, 1802L);
        mobile.init(email).expect(403, "flow_blocked");
        Embedded.of(tenant).signIn(email, TestTenant.PASSWORD).expect(403, "account_locked");
    }

    @Test
    void provingANumberRemovesThePasswordThatCameWithIt() {
        String user = tenant.admin()
                .post("/api/v1/users", "{'phone':'%s','password':'%s'}".formatted(phone, TestTenant.PASSWORD))
                .expect(201)
                .id();
        Embedded app = Embedded.of(tenant);
        Reply earlier = app.signIn(phone, TestTenant.PASSWORD).expect(200);
        mobile.complete(mobile.init(phone), "wrong").expect(400);
        app.as(earlier).get("/v1/auth/me").expect(200);

        assertThat(TestApp.claims(mobile.signIn(phone).expect(200).text("/access_token"))
                        .get("sub")
                        .asString())
                .isEqualTo(user);

        app.as(earlier).get("/v1/auth/me").expect(401);
        app.signIn(phone, TestTenant.PASSWORD).expect(401);
        tenant.admin().post("/api/v1/users/" + user + "/disable", "").expect(200);
        mobile.signIn(phone).expect(403, "account_disabled");
    }

    @Test
    void aNumberIsTheSameHoweverItIsWritten() {
        tenant.settings("{'otp':{'test_contacts':{'+44 20 7946 0958':'999999'}}}");
        assertThat(mobile.init("020 7946 0958").expect(400, "invalid_request").text("/error_description"))
                .contains("phone.default_region");
        tenant.settings("{'phone':{'default_region':'GB'}}");
        Reply user = tenant.admin()
                .post(
                        "/api/v1/users",
                        "{'phone':'(020) 7946-0958','phone_verified':true,'password':'%s'}"
                                .formatted(TestTenant.PASSWORD))
                .expect(201);

        assertThat(user.text("/data/phone")).isEqualTo("+442079460958");
        for (String written : List.of("020 7946 0958", "+44 (0)20 7946 0958", "0044 20\u00a07946\u20110958")) {
            assertThat(TestApp.claims(mobile.complete(mobile.init(written), "999999")
                                    .expect(200)
                                    .text("/access_token"))
                            .get("sub")
                            .asString())
                    .isEqualTo(user.id());
            Embedded.of(tenant).signIn(written, TestTenant.PASSWORD).expect(200);
        }
        assertThat(tenant.inbox("+442079460958").subjects())
                .as("a test contact gets no message")
                .isEmpty();
        mobile.complete(mobile.init(phone), "9999990").expect(400, "incorrect_otp");
    }

    @Test
    void anApplicationMustOptInAndGetsOnlyWhatItAndTheUserMayHave() {
        String contacts = "'contacts':[" + Mobile.contact(email) + "]";
        mobile.http()
                .post(INIT, "{'client_id':'nobody',%s}".formatted(contacts))
                .expect(404, "client_not_found");
        mobile.http()
                .post(INIT, "{'client_id':'%s',%s}".formatted(tenant.app("spa").id(), contacts))
                .expect(400, "unauthorized_client");
        mobile.http()
                .post(
                        INIT,
                        "{'client_id':'%s',%s}"
                                .formatted(
                                        tenant.app(
                                                        "native",
                                                        "'grant_types':['passwordless']",
                                                        "'dpop_bound_access_tokens':true")
                                                .id(),
                                        contacts))
                .expect(400, "unauthorized_client");
        mobile.http().post(INIT, "{'contacts':[]}").expect(400, "invalid_request");
        mobile.init(email, "'scopes':['users:write']").expect(400, "invalid_scope");

        tenant.withCatalogue("notes:read", "notes:write").roleFor(tenant.user(email), "notes:read");
        Mobile notes = new Mobile(
                tenant,
                tenant.app("native", "'grant_types':['passwordless']", "'allowed_scopes':['notes:read','notes:write']"),
                mobile.http());
        assertThat(TestApp.claims(notes.signIn(email, "'scopes':['notes:read','notes:write']")
                                .expect(200)
                                .text("/access_token"))
                        .get("scope")
                        .asString())
                .isEqualTo("notes:read");

        tenant.settings("{'rate_limits':{'messages_per_contact_per_hour':1}}");
        assertThat(mobile.init(email).expect(429, "rate_limit_exceeded").header("Retry-After"))
                .isNotNull();
        tenant.settings("{'surfaces':null}");
        assertThat(mobile.init(email).expect(404, "surface_disabled").text("/error_description"))
                .contains("surfaces");
    }
}
