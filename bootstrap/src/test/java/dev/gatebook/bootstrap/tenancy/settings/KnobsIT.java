package dev.gatebook.bootstrap.tenancy.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SagaFaults;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestOrganization;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.tenancy.settings.Knob;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class KnobsIT {
    private static final String KNOBS = "/api/v1/knobs/";

    private final TestOrganization org = TestOrganization.on(TestServer.shared());
    private final String plan = "P" + org.id().substring(10);

    @Test
    void aFreshInstallHasThreePlansAndNoTenantOnOne() {
        assertThat(org.operator()
                        .get("/api/v1/operator/plans")
                        .expect(200)
                        .data()
                        .findValuesAsString("name"))
                .contains("ENTERPRISE", "FREE", "PRO");
        JsonNode knobs = org.operator().get("/api/v1/knobs").expect(200).data();
        assertThat(knobs.findValues("plan_value")).hasSize(Knob.values().length).allMatch(JsonNode::isNull);
        assertThat(knobs.valueStream()
                        .filter(knob -> knob.get("name").asString().startsWith("max_")))
                .hasSize(3)
                .allMatch(knob -> knob.get("value").isNull());
    }

    @Test
    void aValueIsTheOverrideElseThePlansAndOnlyTheOperatorGoesAboveThePlan() {
        TestTenant tenant = on("'max_users':10,'audit.retention_days':90");
        Http own = keyOf(tenant);

        assertThat(own.json("PUT", KNOBS + "max_users", "{'value':11}")
                        .expect(403)
                        .body())
                .contains("max_users");
        own.patch("/api/v1/settings", "{'audit':{'retention_days':91}}").expect(403);
        assertThat(own.json("PUT", KNOBS + "max_users", "{'value':5}")
                        .expect(200)
                        .data()
                        .toString())
                .isEqualTo("{\"name\":\"max_users\",\"value\":5,\"source\":\"override\",\"plan_value\":10,\"used\":0}");
        tenant.admin().json("PUT", KNOBS + "max_users", "{'value':20}").expect(200);
        own.delete(KNOBS + "max_users").expect(204);

        assertThat(List.of("/data/0/value", "/data/0/source"))
                .map(own.get("/api/v1/knobs")::text)
                .containsExactly("10", "plan");
        assertThat(own.get("/api/v1/settings").text("/data/audit/retention_days"))
                .isEqualTo("90");
        assertThat(tenant.entries("type=admin.knob_set"))
                .map(entry -> entry.at("/data/value").asInt())
                .containsExactly(5, 20, 10);
        assertThat(tenant.entries("type=knob.override_set").get(2).get("data").toString())
                .isEqualTo(
                        "{\"knob\":\"max_users\",\"previous_value\":20,\"new_value\":10,\"plan_value\":10,\"cleared\":true}");
    }

    @Test
    void badValuesAreRefusedByName() {
        TestTenant tenant = on("");
        Stream.of("{}", "{'value':-1}", "{'value':'many'}", "{'value':1.5}")
                .forEach(body ->
                        tenant.admin().json("PUT", KNOBS + "max_users", body).expect(422));
        tenant.admin().json("PUT", KNOBS + "self_signup", "{'value':1}").expect(404, "knob_not_found");
        assertThat(define("'max_cats':1").expect(422).text("/error/details/field"))
                .isEqualTo("max_cats");
        assertThat(define("'audit.retention_days':0").expect(422).text("/error/details/field"))
                .isEqualTo("audit.retention_days");
        Stream.of("{}", "{'plan':'GOLD'}")
                .forEach(body -> org.operator()
                        .json("PUT", org.path(tenant) + "/plan", body)
                        .expect(422));
    }

    @Test
    void anEditedPlanReachesItsTenantsAndTakesOverridesAboveItUnlessTheOperatorSetThem() {
        TestTenant tenant = on("'max_users':10,'max_staff':10,'max_applications':10");
        keyOf(tenant)
                .patch("/api/v1/settings", "{'max_users':8,'max_applications':2}")
                .expect(200);
        tenant.settings("{'max_staff':8}");

        define("'max_users':3,'max_staff':3,'max_applications':3").expect(200);
        await().until(() -> !org.story(tenant, "tenant.update.completed").isEmpty());

        assertThat(List.of("/data/max_users", "/data/max_staff", "/data/max_applications"))
                .map(tenant.admin().get("/api/v1/settings")::text)
                .containsExactly("3", "8", "2");
        assertThat(org.operator()
                        .json("PUT", org.path(tenant) + "/plan", "{'plan':null}")
                        .expect(200)
                        .text("/data/workflow/state"))
                .isEqualTo("completed");
        assertThat(tenant.admin().get("/api/v1/settings").text("/data/max_users"))
                .isNull();
        assertThat(org.events("type=plan.tenant_plan_changed")
                        .get(0)
                        .at("/data/from")
                        .asString())
                .isEqualTo(plan);
    }

    @Test
    void theLimitOnUsersHoldsAgainstParallelRequestsAndOnEveryWayIn() {
        TestTenant tenant = on("'max_users':3");
        List<Reply> made = Parallel.times(
                12, index -> tenant.admin().post("/api/v1/users", "{'email':'u%d@example.com'}".formatted(index)));
        assertThat(made).filteredOn(reply -> reply.status() == 201).hasSize(3);

        String email = tenant.address("late");
        Mobile mobile = Mobile.of(tenant);
        tenant.admin()
                .post("/api/v1/invitations", "{'email':'%s'}".formatted(email))
                .expect(201);
        assertThat(List.of(
                        Staff.accept(tenant.inbox(email).link(), email),
                        Embedded.of(tenant).signUp(email, TestTenant.PASSWORD),
                        mobile.signIn(email),
                        tenant.http()
                                .post(
                                        "/api/v1/customer/auth/register",
                                        "{'email':'%s','password':'%s','first_name':'A','last_name':'B'}"
                                                .formatted(email, TestTenant.PASSWORD))))
                .allSatisfy(reply -> assertThat(reply.expect(403).body()).contains("max_users"));

        String user = "/api/v1/users/" + tenant.admin().get("/api/v1/users").text("/data/0/id");
        tenant.admin().delete(user).expect(204);
        tenant.admin().delete(user + "?mode=gdpr&reason=asked").expect(204);
        String job = tenant.admin()
                .upload(
                        "/api/v1/users/bulk-import",
                        "text/csv",
                        "email\na@example.com\nb@example.com\n".getBytes(UTF_8))
                .id();
        tenant.awaitJobs();
        Reply imported = tenant.admin().get("/api/v1/users/bulk-import/" + job);
        assertThat(List.of("/data/imported", "/data/failed"))
                .map(imported::text)
                .containsExactly("1", "1");
        assertThat(imported.body()).contains("max_users");
        assertThat(tenant.admin().get("/api/v1/knobs").text("/data/0/used")).isEqualTo("3");
    }

    @Test
    void staffCountFromTheirInvitationAndAgainWhenTheyJoin() {
        TestTenant tenant = on("'max_staff':2");
        Staff.join(tenant, "ada", "STAFF");
        String email = tenant.address("grace");
        Staff.invite(tenant, tenant.admin(), email, "STAFF");
        String link = Staff.invite(tenant, tenant.admin(), email, "STAFF");

        assertThat(tenant.admin()
                        .post("/api/v1/staff", "{'email':'eve@example.com'}")
                        .expect(403, "limit_reached")
                        .body())
                .contains("max_staff");
        tenant.settings("{'max_staff':1}");
        assertThat(Staff.accept(link, email).expect(403).body()).contains("max_staff");
    }

    @Test
    void applicationsRatesAndRetentionFollowThePlan() {
        TestTenant tenant = on(
                "'max_applications':1,'audit.retention_days':31,'rate_limits.per_ip_per_minute':4,'rate_limits.resets_per_contact_per_hour':1,'rate_limits.messages_per_contact_per_hour':1");
        String app = tenant.app("m2m").id();
        Embedded screens = Embedded.of(tenant);
        screens.forgot("ada@example.com").expect(200);

        assertThat(tenant.admin()
                        .post("/api/v1/applications", "{'name':'Second','type':'m2m'}")
                        .expect(403, "limit_reached")
                        .body())
                .contains("max_applications");
        assertThat(screens.forgot("ada@example.com").expect(429).body())
                .contains("rate_limits.resets_per_contact_per_hour");
        assertThat(tenant.admin()
                        .post("/api/v1/invitations", "{'email':'ada@example.com'}")
                        .expect(429)
                        .body())
                .contains("rate_limits.messages_per_contact_per_hour");
        assertThat(Stream.generate(() -> screens.signIn("ada@example.com", "wrong"))
                        .limit(3)
                        .toList()
                        .get(2)
                        .expect(429)
                        .body())
                .contains("rate_limits.per_ip_per_minute");
        assertThat(tenant.admin()
                        .get("/api/v1/applications/" + app + "?as_of="
                                + Instant.now().minus(Duration.ofDays(32)))
                        .expect(410)
                        .body())
                .contains("audit.retention_days");
    }

    @Test
    void aNewPlanTakesOverridesThatOnlyTheOldAllowedUnlessTheOperatorHasNamedThem() {
        TestTenant tenant = on("'max_users':10,'audit.retention_days':7");
        keyOf(tenant)
                .patch("/api/v1/settings", "{'max_users':8,'audit':{'retention_days':7}}")
                .expect(200);
        tenant.admin().json("PUT", KNOBS + "max_users", "{'value':8}").expect(200);

        define("'max_users':3,'audit.retention_days':90").expect(200);

        await().until(() -> !org.story(tenant, "tenant.update.completed").isEmpty());
        assertThat(List.of("/data/max_users", "/data/audit/retention_days"))
                .map(tenant.admin().get("/api/v1/settings")::text)
                .containsExactly("8", "90");
    }

    @Test
    void aPlanThatIsEditedWhileASagaRunsReachesTheTenantAfterIt() {
        TestTenant tenant = on("'max_users':10");
        SagaFaults.Fault stall =
                org.server().faults().stall(move -> move.tenantId().value().equals(tenant.id()));
        org.operator().patch(org.path(tenant), "{'name':'Busy'}").expect(200);

        define("'max_users':3").expect(200);
        stall.close();

        await().atMost(Duration.ofSeconds(40))
                .until(() -> tenant.admin().get("/api/v1/settings").text("/data/max_users"), "3"::equals);
    }

    @Test
    void aDeletedAccountFreesItsPlaceOnTheStaff() {
        TestTenant tenant = on("'max_staff':1");
        Staff ada = Staff.join(tenant, "ada", "STAFF");
        tenant.admin().post("/api/v1/staff", "{'email':'eve@example.com'}").expect(403, "limit_reached");

        Staff.system(org.server()).admin().delete("/api/v1/users/" + ada.id()).expect(204);

        Staff.join(tenant, "grace", "STAFF");
    }

    private TestTenant on(String knobs) {
        define(knobs).expect(200);
        return org.newTenant(plan);
    }

    private Reply define(String knobs) {
        return org.operator().json("PUT", "/api/v1/operator/plans/" + plan, "{'knobs':{%s}}".formatted(knobs));
    }

    private static Http keyOf(TestTenant tenant) {
        return tenant.http()
                .bearer(tenant.admin()
                        .post("/v1/api-keys", "{'name':'All','type':'secret'}")
                        .text("/key"));
    }
}
