package dev.gatebook.bootstrap.accounts.portal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CustomersIT {
    private static final String AUTH = "/api/v1/customer/auth/";
    private static final String OWN = "/api/v1/customers/";
    private static final String PASSWORD = "SecurePass123!";
    private static final String NEXT = "NewSecurePass456!";

    private final TestTenant tenant = TestServer.shared().newTenant().withEverySurface();
    private final Http open = tenant.server().http();
    private final String email = tenant.address("jane");
    private final String phone = Mobile.newPhone();

    @Test
    void eachContactIsVerifiedByTheCodeThatWasSentToIt() {
        Reply made = register(email, ",'phone':'%s','marketing_consent':true".formatted(phone))
                .expect(201);
        assertThat(List.of(
                        "/email",
                        "/phone",
                        "/first_name",
                        "/tenant_id",
                        "/email_verification_required",
                        "/phone_verification_required",
                        "/message"))
                .map(made::text)
                .containsExactly(
                        email,
                        phone,
                        "Jane",
                        tenant.id(),
                        "true",
                        "true",
                        "Registration successful. Please verify your email and phone number.");
        assertThat(tenant.onlyEntry("user.consent_updated")
                        .at("/data/consent_changes/marketing")
                        .asBoolean())
                .isTrue();
        tenant.settings("{'otp':{'length':8}}");
        String first = tenant.inbox(email).code();

        byCode("resend-verification", email, "").expect(200);
        byCode("verify", email, ",'code':'%s'".formatted(first)).expect(400);
        byCode("verify", phone, ",'code':'%s'".formatted(tenant.inbox(email).code()))
                .expect(400);
        byCode("verify", email, ",'code':'%s'".formatted(tenant.inbox(email).code()))
                .expect(200);

        assertThat(List.of("/customer/email_verified", "/customer/phone_verified"))
                .map(logIn(PASSWORD).expect(200)::text)
                .containsExactly("true", "false");
        byCode("verify", phone, ",'code':'%s'".formatted(tenant.inbox(phone).code()))
                .expect(200);
        open.post(
                        AUTH + "login",
                        "{'phone':'%s','password':'%s','tenant_slug':'%s'}".formatted(phone, PASSWORD, tenant.slug()))
                .expect(200);
    }

    @Test
    void aBadRegistrationHasItsDocumentedStatus() {
        register(email, "").expect(201);
        register(email.toUpperCase(Locale.ROOT), "").expect(409);
        assertThat(register("nonsense", "").expect(422).text("/detail/0/loc/1")).isEqualTo("email");
        String rest = "'password':'%s','first_name':'A','last_name':'B'".formatted(PASSWORD);
        open.post(AUTH + "register", "{%s,'tenant_slug':'%s'}".formatted(rest, tenant.slug()))
                .expect(400);
        open.post(AUTH + "register", "{%s,'email':'a@b.co','tenant_slug':'nowhere'}".formatted(rest))
                .expect(404);
        tenant.http()
                .post(AUTH + "register", "{%s,'email':'a@b.co','tenant_slug':'default'}".formatted(rest))
                .expect(400);
        assertThat(open.post(
                                AUTH + "register",
                                "{%s,'phone':'%s','tenant_slug':'%s'}".formatted(rest, phone, tenant.slug()))
                        .expect(201)
                        .text("/email_verification_required"))
                .isEqualTo("false");
    }

    @Test
    void aCodeResetsAPasswordAndNewCodesBuyNoMoreTries() {
        register(email, "");
        Reply before = logIn(PASSWORD);
        assertThat(byCode("forgot-password", email, "").expect(200).body())
                .isEqualTo(
                        byCode("forgot-password", tenant.address("nobody"), "").body());
        String code = tenant.inbox(email).code();

        reset(email, code, "short").expect(422);
        reset(email, code, NEXT).expect(200);
        reset(email, code, PASSWORD).expect(400);
        as(before).get(OWN + "profile").expect(401);
        assertThat(logIn(NEXT).expect(200).text("/customer/email_verified")).isEqualTo("true");

        byCode("forgot-password", email, "");
        assertThat(Parallel.times(8, index -> reset(email, "wrong", PASSWORD).status()))
                .filteredOn(status -> status == 400)
                .hasSize(4);
        byCode("forgot-password", email, "");
        reset(email, tenant.inbox(email).code(), PASSWORD).expect(429);
    }

    @Test
    void aContactThatSomeoneMerelyEnteredOpensNoVerifiedAccount() {
        register(email, ",'phone':'%s'".formatted(phone));
        byCode("verify", email, ",'code':'%s'".formatted(tenant.inbox(email).code()))
                .expect(200);

        byCode("forgot-password", phone, "").expect(200);
        assertThat(tenant.inbox(phone).subjects()).as("only the verification").hasSize(1);
        Mobile.of(tenant).signIn(phone).expect(403, "contact_not_verified");
    }

    @Test
    void whoeverRegisteredAnothersAddressCannotComeBackThroughTheirOwnPhone() {
        register(email, ",'phone':'%s'".formatted(phone));
        String kept = tenant.inbox(phone).code();
        byCode("forgot-password", email, "");
        reset(email, tenant.inbox(email).code(), NEXT).expect(200);

        byCode("verify", phone, ",'code':'%s'".formatted(kept)).expect(400);
        byCode("resend-verification", phone, "").expect(200);
        assertThat(tenant.inbox(phone).subjects()).hasSize(1);

        as(logIn(NEXT)).post(OWN + "profile", "{'phone':'%s'}".formatted(phone)).expect(200);
        byCode("resend-verification", phone, "").expect(200);
        assertThat(tenant.inbox(phone).subjects()).hasSize(3);
        byCode("verify", phone, ",'code':'%s'".formatted(tenant.inbox(phone).code()))
                .expect(200);
    }

    @Test
    void registrationTakesAShortNumberInE164AndCountsItsMessages() {
        tenant.settings("{'rate_limits':{'messages_per_contact_per_hour':1}}");
        String number = ",'phone':'+1234567890'";

        register(email, number).expect(201);
        as(logIn(PASSWORD)).delete(OWN + "account").expect(200);
        register(tenant.address("again"), number).expect(429);
    }

    @Test
    void staffAreNeitherLoggedInNorRecoveredAsCustomers() {
        String operator = "{'tenant_slug':'system','email':'%s'%%s}"
                .formatted(tenant.server().firstRun("admin_email"));

        open.post(AUTH + "forgot-password", operator.formatted("")).expect(404);
        open.post(
                        AUTH + "login",
                        operator.formatted(",'password':'" + tenant.server().firstRun("admin_password") + "'"))
                .expect(404);
    }

    @Test
    void anAccountElsewhereIsNoWayToTestGuessesAtACentralLogin() {
        register(email, "");
        TestTenant other = tenant.server().newTenant().withEverySurface();
        String own = "/api/v1/users/" + other.user(email);
        Stream.of(tenant, other).forEach(each -> each.settings("{'central_login':true,'lockout':{'max_attempts':2}}"));
        Function<String, Reply> guess = password -> {
            other.admin().patch(own, "{'password':'%s'}".formatted(password)).expect(200);
            return open.post(AUTH + "login", "{'email':'%s','password':'%s'}".formatted(email, password));
        };

        guess.apply("the first guess").expect(200);
        guess.apply("the second guess").expect(200);

        assertThat(guess.apply(PASSWORD).expect(200).text("/tenant/id")).isEqualTo(other.id());
        logIn(PASSWORD).expect(200);
    }

    @Test
    void parallelEditsOfTheTwoNamesBothLast() {
        register(email, "");
        Http own = as(logIn(PASSWORD));

        Parallel.times(
                2,
                index -> own.post(OWN + "profile", index == 0 ? "{'first_name':'Ada'}" : "{'last_name':'King'}")
                        .expect(200));

        assertThat(own.get("/api/v1/me/profile").text("/data/name")).isEqualTo("Ada King");
    }

    @Test
    void aCentralLoginLooksOnlyWhereTheOperatorAllowsAndAsksIfSeveralFit() {
        register(email, "");
        TestTenant other = tenant.server().newTenant().withEverySurface();
        String there = other.user(email);
        Function<String, Reply> central =
                password -> open.post(AUTH + "login", "{'email':'%s','password':'%s'}".formatted(email, password));
        String unknown = central.apply(PASSWORD).expect(401).body();
        assertThat(Staff.system(tenant.server())
                        .entries("type=user.signed_in.failed")
                        .toString())
                .doesNotContain(email);
        Stream.of(tenant, other).forEach(each -> each.settings("{'central_login':true}"));

        assertThat(central.apply(PASSWORD).expect(200).text("/tenant/id")).isEqualTo(tenant.id());
        assertThat(other.entries("type=user.signed_in.failed")).isEmpty();
        assertThat(central.apply("a wrong password").expect(401).body()).isEqualTo(unknown);
        assertThat(Stream.of(tenant, other)
                        .map(each -> each.entries("type=user.signed_in.failed").size()))
                .containsExactly(1, 1);

        other.admin()
                .patch("/api/v1/users/" + there, "{'password':'%s'}".formatted(PASSWORD))
                .expect(200);
        assertThat(central.apply(PASSWORD).expect(409).text("/detail")).contains("tenant_slug");
    }

    @Test
    void aRefreshTokenIsSteadyAndALogoutEndsOneSessionOrAll() {
        register(email, "");
        List<Reply> logins = Stream.generate(() -> logIn(PASSWORD)).limit(3).toList();
        JsonNode claims = TestApp.claims(logins.get(0).text("/access_token"));
        assertThat(List.of("customer_id", "tenant_id", "session_id"))
                .map(claims::get)
                .containsExactly(claims.get("sub"), claims.get("tid"), claims.get("sid"));
        refresh(logins.get(0)).expect(200);
        assertThat(refresh(logins.get(0)).expect(200).json().propertyNames())
                .containsExactly("access_token", "token_type", "expires_in");

        as(logins.get(0)).post(AUTH + "logout", "").expect(200);
        assertThat(as(logins.get(0))
                        .post(AUTH + "logout?everywhere=true", "")
                        .expect(200)
                        .text("/message"))
                .isEqualTo("Logged out successfully");
        assertThat(logins).map(login -> refresh(login).status()).containsExactly(401, 200, 200);
        as(logins.get(1)).post(AUTH + "logout?everywhere=true", "").expect(200);
        refresh(logins.get(2)).expect(401);
        open.bearer("made up").post(AUTH + "logout", "").expect(401);
    }

    @Test
    void aPasswordChangeEndsOtherSessionsOnlyIfAsked() {
        register(email, "");
        Reply other = logIn(PASSWORD);
        Http own = as(logIn(PASSWORD));
        String change = "{'current_password':'%s','new_password':'%s','logout_other_devices':%s}";

        own.post(AUTH + "change-password", change.formatted("wrong", NEXT, false))
                .expect(400);
        assertThat(own.post(AUTH + "change-password", change.formatted(PASSWORD, "short", false))
                        .expect(422)
                        .text("/detail/0/loc/1"))
                .isEqualTo("new_password");
        own.post(AUTH + "change-password", change.formatted(PASSWORD, NEXT, false))
                .expect(200);
        refresh(other).expect(200);
        own.post(AUTH + "change-password", change.formatted(NEXT, "SuperSecure789!", true))
                .expect(200);
        refresh(other).expect(401);
        own.get(OWN + "profile").expect(200);
    }

    @Test
    void aProfileShowsWhatTheBackEndHasSetAndInventsNothing() {
        String id = register(email, "").text("/customer_id");
        Http own = as(logIn(PASSWORD));
        assertThat(List.of("/loyalty_points", "/membership_tier", "/total_appointments", "/date_of_birth"))
                .map(own.get(OWN + "profile").expect(200)::text)
                .containsOnlyNulls();
        tenant.admin()
                .patch("/api/v1/users/" + id, "{'app_metadata':{'loyalty_points':450,'total_appointments':12}}")
                .expect(200);

        Reply edited = own.post(
                        OWN + "profile",
                        "{'first_name':' Janet ','phone':'%s','date_of_birth':'1990-05-15','gender':'female'}"
                                .formatted(phone))
                .expect(200);

        assertThat(List.of(
                        "/first_name",
                        "/last_name",
                        "/phone",
                        "/phone_verified",
                        "/date_of_birth",
                        "/gender",
                        "/membership_tier",
                        "/total_appointments",
                        "/preferences/timezone"))
                .map(edited::text)
                .containsExactly("Janet", "Smith", phone, "false", "1990-05-15", "female", "silver", "12", "UTC");
        byCode("verify", phone, ",'code':'%s'".formatted(tenant.inbox(phone).code()))
                .expect(200);
        for (String bad : List.of(
                "{}",
                "{'gender':'x'}",
                "{'phone':'12'}",
                "{'date_of_birth':'2999-01-01'}",
                "{'email':'a@b.co'}",
                "{'last_name':'%s'}".formatted("x".repeat(51)))) {
            own.json("PUT", OWN + "profile", bad).expect(400);
        }
        Totp.enrol(tenant, id);
        own.json("PUT", OWN + "profile", "{'phone':'%s'}".formatted(Mobile.newPhone()))
                .expect(403);
    }

    @Test
    void preferencesMergeAndEachChangeOfConsentIsAnEntry() {
        tenant.settings(
                "{'metadata':{'outlets':[{'id':'o1'},{'id':'o2','name':'Uptown'},{'id':'o3','is_active':false}],'services':['s1']}}");
        register(email, "");
        Http own = as(logIn(PASSWORD));

        Reply chosen = own.json(
                        "PUT",
                        OWN + "preferences",
                        "{'preferred_outlet_id':'o2','preferred_staff_ids':['any'],'preferred_services':['s1'],'communication_preferences':{'sms':true},'language':'id','timezone':'Asia/Jakarta','notification_settings':{'loyalty_updates':false}}")
                .expect(200);
        assertThat(List.of(
                        "/language",
                        "/timezone",
                        "/communication_preferences/sms",
                        "/communication_preferences/push",
                        "/notification_settings/loyalty_updates",
                        "/notification_settings/booking_reminders",
                        "/data_processing_consent"))
                .map(chosen::text)
                .containsExactly("id", "Asia/Jakarta", "true", "true", "false", "true", "true");
        assertThat(logIn(PASSWORD).text("/preferred_outlet/name")).isEqualTo("Uptown");
        for (String bad : List.of(
                "{'preferred_outlet_id':'o3'}",
                "{'preferred_services':['s2']}",
                "{'language':'xx'}",
                "{'timezone':'Mars/Olympus'}")) {
            own.json("PUT", OWN + "preferences", bad).expect(400);
        }

        String consent = "{'analytics_consent':true,'communication_consent':{'sms':false}}";
        assertThat(Parallel.times(
                        3,
                        index -> own.json("PUT", OWN + "consent", consent)
                                .expect(200)
                                .text("/last_updated")))
                .doesNotContainNull();
        own.json("PUT", OWN + "consent", "{}").expect(400);
        assertThat(tenant.entries("type=user.consent_updated"))
                .map(entry -> entry.at("/data/consent_changes").toString())
                .containsExactly("{\"sms\":true}", "{\"analytics\":true,\"sms\":false}");
        List<List<String>> rows = Dump.projections(tenant);
        tenant.server().rebuild(tenant.id());
        assertThat(Dump.projections(tenant)).isEqualTo(rows);
    }

    @Test
    void aCustomerErasesThemselvesUnlessAHoldStands() {
        String id = register(email, "").text("/customer_id");
        Http own = as(logIn(PASSWORD));
        own.post(OWN + "profile", "{'date_of_birth':'1990-05-15'}").expect(200);
        tenant.admin().put("/api/v1/users/" + id + "/holds/payment").expect(204);
        assertThat(own.delete(OWN + "account").expect(400).text("/detail"))
                .contains("Cannot delete account", "payment");
        tenant.admin().delete("/api/v1/users/" + id + "/holds/payment").expect(204);

        assertThat(own.delete(OWN + "account").expect(200).text("/success")).isEqualTo("true");

        own.get(OWN + "profile").expect(401);
        assertThat(tenant.entries("").toString()).doesNotContain(email, id, "Jane", "1990-05-15");
    }

    private Reply register(String address, String more) {
        return open.post(
                AUTH + "register",
                "{'email':'%s','password':'%s','first_name':'Jane','last_name':'Smith','tenant_slug':'%s'%s}"
                        .formatted(address, PASSWORD, tenant.slug(), more));
    }

    private Reply logIn(String password) {
        return byCode("login", email, ",'password':'%s'".formatted(password));
    }

    private Reply reset(String contact, String code, String password) {
        return byCode("reset-password", contact, ",'code':'%s','new_password':'%s'".formatted(code, password));
    }

    private Reply byCode(String route, String contact, String more) {
        return open.post(
                AUTH + route,
                "{'tenant_slug':'%s','%s':'%s'%s}"
                        .formatted(tenant.slug(), contact.contains("@") ? "email" : "phone", contact, more));
    }

    private Reply refresh(Reply login) {
        return open.post(AUTH + "refresh", "{'refresh_token':'%s'}".formatted(login.text("/refresh_token")));
    }

    private Http as(Reply login) {
        return open.bearer(login.expect(200).text("/access_token"));
    }
}
