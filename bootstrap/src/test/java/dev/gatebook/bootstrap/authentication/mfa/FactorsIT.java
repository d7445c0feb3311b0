package dev.gatebook.bootstrap.authentication.mfa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Enrolment and removal, by the user and by a back end. */
class FactorsIT {
    private static final String OWN = "/api/v1/me/mfa";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String email = tenant.address("ada");
    private final String ada = tenant.user(email);
    private final String path = "/v1/users/" + ada + "/mfa";
    private final Http admin = tenant.admin();
    private final Embedded app = Embedded.of(tenant);

    @Test
    void aFactorIsPendingUntilItsFirstCodeAndOnlyThenDemanded() {
        String phone = Mobile.newPhone();
        Reply begun = admin.post(path + "/factors", "{'type':'sms','name':'Work','phone_number':'%s'}".formatted(phone))
                .expect(201);
        String factor = begun.text("/factor_id");

        assertThat(begun.text("/phone_number")).isEqualTo("+1***" + phone.substring(8));
        assertThat(admin.get(path + "/factors").text("/data/0/status")).isEqualTo("pending");
        signIn().expect(200);

        Reply active = admin.post(
                        path + "/factors/" + factor + "/confirm",
                        "{'code':'%s'}".formatted(tenant.inbox(phone).code()))
                .expect(200);

        assertThat(List.of("/id", "/user_id", "/type", "/name", "/status"))
                .map(active::text)
                .containsExactly(factor, ada, "sms", "Work", "active");
        assertThat(admin.get(path + "/factors").text("/total")).isEqualTo("1");
        assertThat(admin.get("/api/v1/users/" + ada).data().get("mfa_factors"))
                .hasToString("[{\"kind\":\"sms\",\"count\":1}]");
        assertThat(tenant.onlyEntry("mfa.factor_enrolled").at("/data/factor/id").asString())
                .isEqualTo(factor);
        assertThat(tenant.inbox(email).subjects()).contains("A second factor was added");
        signIn().expect(403, "mfa_required");

        admin.delete(path + "/factors/" + factor).expect(204);
        admin.delete(path + "/factors/" + factor).expect(404, "factor_not_found");
        assertThat(tenant.onlyEntry("mfa.factor_removed")
                        .at("/data/factor/kind")
                        .asString())
                .isEqualTo("sms");
        signIn().expect(200);
    }

    @Test
    void aConfirmationHasOnlyItsTries() {
        Reply begun = admin.post(path + "/factors", "{'type':'email_otp'}").expect(201);
        String confirm = path + "/factors/" + begun.text("/factor_id") + "/confirm";

        assertThat(Parallel.times(
                        8, index -> admin.post(confirm, "{'code':'wrong'}").status()))
                .filteredOn(status -> status == 422)
                .hasSize(5);
        admin.post(confirm, "{'code':'%s'}".formatted(tenant.inbox(email).code()))
                .expect(404, "factor_not_found");
    }

    @Test
    void badEnrolmentsNameTheirCause() {
        assertThat(admin.post(path + "/factors", "{'type':'fax'}").expect(422).text("/error/details/field"))
                .isEqualTo("type");
        admin.post(path + "/factors", "{'type':'backup_codes'}").expect(422);
        assertThat(admin.post(path + "/factors", "{'type':'sms'}").expect(422).text("/error/details/field"))
                .isEqualTo("phone_number");
        admin.post(path + "/backup-codes/generate", "").expect(409, "no_factor");
        TestServer.shared().newTenant().admin().get(path + "/factors").expect(404, "user_not_found");
    }

    @Test
    void aUserEnrolsAFirstFactorAndNeedsItForEverySensitiveChange() {
        Http weak = app.as(signIn());
        Reply begun = weak.send("POST", OWN + "/factors/totp/begin", null, null).expect(200);
        Totp phone = new Totp(begun.text("/data/factor_id"), begun.text("/data/totp/secret"));
        weak.post(OWN + "/factors/totp/complete", "{'code':'%s'}".formatted(phone.next()))
                .expect(200);

        assertThat(weak.get(OWN + "/factors").text("/data/0/kind")).isEqualTo("totp");
        assertThat(weak.get("/v1/auth/me").text("/mfa_enabled")).isEqualTo("true");
        for (Reply refused : List.of(
                weak.post(OWN + "/factors/email_otp/begin", "{}"),
                weak.post(OWN + "/factors/totp/complete", "{'code':'123456'}"),
                weak.delete(OWN + "/factors/" + phone.factorId),
                weak.post(OWN + "/backup-codes", ""),
                weak.post("/v1/mfa/backup-codes/generate", ""),
                weak.post("/api/v1/me/email/change", "{'new_email':'new@example.com'}"))) {
            refused.expect(403, "step_up_required");
        }

        Http strong = app.as(app.verify(signIn(), "totp", phone.next()).expect(200));
        assertThat(strong.post(OWN + "/backup-codes", "").expect(200).data().get("codes"))
                .hasSize(10);
        assertThat(strong.post("/v1/mfa/backup-codes/generate", "")
                        .expect(200)
                        .json()
                        .get("codes"))
                .hasSize(10);
        strong.delete(OWN + "/factors/" + phone.factorId).expect(204);
        assertThat(strong.get(OWN + "/factors").data())
                .as("backup codes go with the last factor")
                .isEmpty();
    }

    @Test
    void theBackEndRoutesAreNoWayAroundStepUpOrToAnotherUsersScopes() {
        tenant.roleFor(ada, "users:write", "audit:read");
        Http own = tenant.http()
                .bearer(tenant.app("spa", "'allowed_scopes':['users:write']")
                        .tokens(email, "scope", "users:write")
                        .text("/access_token"));
        Totp phone = Totp.enrol(tenant, ada);
        Http lesser = tenant.withScopes("users:write");

        own.delete(path + "/factors/" + phone.factorId).expect(403, "step_up_required");
        own.post("/api/v1/users/" + ada + "/force-mfa-reset", "").expect(403, "step_up_required");
        own.post("/api/v1/users/" + ada + "/unlock", "").expect(403, "step_up_required");
        own.patch("/api/v1/users/" + ada, "{'email':'new@example.com'}").expect(403, "step_up_required");
        for (Reply refused : List.of(
                lesser.post(path + "/factors", "{'type':'totp'}"),
                lesser.delete(path + "/factors/" + phone.factorId),
                lesser.post(path + "/backup-codes/generate", ""),
                lesser.post("/api/v1/users/" + ada + "/force-mfa-reset", ""))) {
            refused.expect(403, "insufficient_scope");
        }
    }

    @Test
    void nobodyLocksThemselvesOutWithTheirOnlyChannel() {
        Http own =
                tenant.http().bearer(Mobile.of(tenant).signIn(Mobile.newPhone()).text("/access_token"));

        own.post(OWN + "/factors/sms/begin", "{}").expect(409, "factor_not_available");
        own.post(OWN + "/factors/totp/begin", "{}").expect(200);
    }

    @Test
    void parallelRemovalsLeaveOneFactorWhileItIsRequired() {
        List<Totp> apps = List.of(Totp.enrol(tenant, ada), Totp.enrol(tenant, ada));
        admin.post(path + "/backup-codes/generate", "").expect(200);
        tenant.settings("{'mfa':{'required':true}}");

        assertThat(Parallel.times(2, index -> admin.delete(path + "/factors/" + apps.get(index).factorId)))
                .map(Reply::status)
                .containsExactlyInAnyOrder(204, 403);
        assertThat(admin.get(path + "/factors").data().findValuesAsString("type"))
                .containsExactly("totp", "backup_codes");
    }

    @Test
    void aResetRemovesEverythingEndsTheSessionsAndDemandsEnrolment() {
        Totp phone = Totp.enrol(tenant, ada);
        Http before = app.as(app.verify(signIn(), "totp", phone.next()));
        Reply open = signIn();

        admin.post("/api/v1/users/" + ada + "/force-mfa-reset", "").expect(204);

        assertThat(admin.get(path + "/factors").data()).isEmpty();
        assertThat(tenant.onlyEntry("mfa.factor_admin_reset")
                        .at("/data/factor_ids/0")
                        .asString())
                .isEqualTo(phone.factorId);
        assertThat(tenant.server()
                        .sql(
                                "SELECT 1 FROM vault_secrets s JOIN vault_keys k ON k.id = s.key_id WHERE k.owner = ?",
                                ada))
                .as("only the password")
                .hasSize(1);
        before.get("/v1/auth/me").expect(401);
        app.verify(open, "totp", phone.next()).expect(400, "factor_not_available");
        signIn().expect(403, "mfa_enrollment_required");
        admin.delete(path + "/factors/" + Totp.enrol(tenant, ada).factorId).expect(204);
        signIn().expect(200);
    }

    private Reply signIn() {
        return app.signIn(email, TestTenant.PASSWORD);
    }
}
