package dev.gatebook.bootstrap.controlplane.provisioning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestOrganization;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.id.Ulid;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OrganizationsIT {
    private final TestServer server = TestServer.shared();
    private final TestOrganization org = TestOrganization.on(server);
    private final String members = org.path() + "/members/";

    @Test
    void aMemberSeesOnlyTheirOwnOrganizationAndNoTenantsData() {
        TestOrganization other = TestOrganization.on(server);
        TestTenant own = org.newTenant(null);
        TestTenant foreign = other.newTenant(null);
        Http member = org.join("ada", "admin").at(null);

        assertThat(member.get("/api/v1/organizations").expect(200).data().findValuesAsString("id"))
                .containsExactly(org.id());
        member.get(org.path(own)).expect(200);
        Stream.of("", "/events", "/members", "/invitations", "/tenants", "/tenants/" + foreign.id())
                .forEach(route -> member.get(other.path() + route).expect(404, "organization_not_found"));
        member.post(org.path(foreign) + "/suspend", "{}").expect(404, "tenant_not_found");
        member.post("/api/v1/organizations", "{'name':'Mine'}").expect(403);
        member.get("/api/v1/operator/plans").expect(403);
        member.get("/api/v1/users").expect(403);
        member.with("X-Tenant-ID", own.id()).get("/api/v1/users").expect(403);
        own.user("ada@example.com");
        Embedded screens = Embedded.of(own);
        screens.as(screens.signIn("ada@example.com", TestTenant.PASSWORD))
                .get(org.path())
                .expect(403, "insufficient_scope");
    }

    @Test
    void eachRoleDoesItsPartAndLosesItAtOnce() {
        Staff ada = org.join("ada", "member");
        Http http = ada.at(null);
        TestTenant tenant = org.newTenant(null);
        String wanted = "{'slug':'%s','name':'Mine'%%s}".formatted(TestOrganization.newSlug());

        http.get(org.path() + "/events").expect(200);
        http.post(org.path() + "/tenants", wanted.formatted("")).expect(403, "insufficient_role");
        http.patch(members + ada.id(), "{'role':'admin'}").expect(403, "insufficient_role");
        http.post(org.path() + "/invitations", "{'email':'eve@example.com'}").expect(403, "insufficient_role");

        assertThat(org.operator()
                        .patch(members + ada.id(), "{'role':'ADMIN'}")
                        .expect(200)
                        .text("/data/role"))
                .isEqualTo("admin");
        assertThat(http.patch(org.path(), "{'name':'Initrode'}").expect(200).text("/data/name"))
                .isEqualTo("Initrode");
        http.patch(org.path(), "{'plan':null}").expect(403);
        http.post(org.path() + "/tenants", wanted.formatted(",'plan':'ENTERPRISE'"))
                .expect(403);
        http.json("PUT", org.path(tenant) + "/plan", "{'plan':'PRO'}").expect(403);
        http.post(org.path() + "/tenants", wanted.formatted(",'plan':'NO_SUCH_PLAN'"))
                .expect(403);
        http.delete(org.path(tenant)).expect(403, "insufficient_role");
        http.patch(members + ada.id(), "{'role':'owner'}").expect(422);
        http.post(org.path() + "/transfer-ownership", "{'member_id':'%s'}".formatted(ada.id()))
                .expect(403, "insufficient_role");
        TestTenant made = org.request(http, TestOrganization.newSlug(), null);
        org.settled(made);
        assertThat(made.admin().get("/api/v1/staff").text("/data/0/role")).isEqualTo("TENANT_ADMIN");

        org.operator().delete(members + ada.id() + "?reason=left").expect(204);
        assertThat(http.get(org.path()).status()).isIn(401, 404);
        assertThat(data("org.member_role_changed"))
                .isEqualTo("{'member_id':'%s','from':'member','to':'admin'}".formatted(ada.id()));
        assertThat(data("org.member_removed")).isEqualTo("{'member_id':'%s','reason':'left'}".formatted(ada.id()));
    }

    @Test
    void thereIsAlwaysExactlyOneOwner() {
        List<Staff> heirs = Stream.of("ada", "grace", "linus")
                .map(name -> org.join(name, "member"))
                .toList();
        Staff ada = heirs.get(0);
        String transfer = org.path() + "/transfer-ownership";
        org.operator().post(transfer, "{'member_id':'usr_nobody'}").expect(404, "member_not_found");
        org.operator().post(transfer, "{'member_id':'%s'}".formatted(ada.id())).expect(200);
        Http owner = ada.at(null);

        owner.delete(members + ada.id()).expect(409, "owner_required");
        org.operator().patch(members + ada.id(), "{'role':'member'}").expect(409, "owner_required");
        Staff.system(server).admin().delete("/api/v1/users/" + ada.id()).expect(409, "owner_required");
        assertThat(Parallel.times(
                        2,
                        index -> owner.post(
                                        transfer,
                                        "{'member_id':'%s'}"
                                                .formatted(heirs.get(index + 1).id()))
                                .status()))
                .containsExactlyInAnyOrder(200, 403);

        assertThat(owner.get(org.path() + "/members").data().findValuesAsString("role"))
                .containsExactlyInAnyOrder("admin", "admin", "owner", "member");
        assertThat(org.events("type=org.ownership_transferred")
                        .get(1)
                        .at("/data/from_member_id")
                        .asString())
                .isEqualTo(ada.id());
        owner.delete(members + ada.id()).expect(204);
    }

    @Test
    void anInvitationWorksOnceByItsLatestLinkWhileItsInviterStillMay() {
        Staff ada = org.join("ada", "admin");
        Http admin = ada.at(null);
        String email = "grace." + ada.email();
        String invitations = org.path() + "/invitations";
        admin.post(invitations, "{'email':'%s'}".formatted(ada.email())).expect(409, "member_exists");
        admin.post(invitations, "{'email':'%s','roles':['owner']}".formatted(email))
                .expect(422);

        String revoked = org.invite(admin, email, "admin");
        admin.delete(invitations + "/" + admin.get(invitations).text("/data/0/id") + "?reason=typo")
                .expect(204);
        String replaced = org.invite(admin, email, "member");
        admin.post(invitations + "/" + admin.get(invitations).text("/data/0/id") + "/resend", "")
                .expect(200);
        String link = org.inbox(email).link();
        Stream.of(revoked, replaced).forEach(old -> Staff.accept(old, email).expect(400));

        org.operator().patch(members + ada.id(), "{'role':'member'}").expect(200);
        Staff.accept(link, email).expect(403);
        org.operator().patch(members + ada.id(), "{'role':'admin'}").expect(200);
        Staff.accept(link, email).expect(200);
        Staff.accept(link, email).expect(400);

        assertThat(admin.get(invitations).data()).isEmpty();
        assertThat(org.events("type=org.*"))
                .map(event -> event.get("type").asString())
                .containsSubsequence(
                        "org.member_invited",
                        "org.invitation_revoked",
                        "org.member_invited",
                        "org.invitation_resent",
                        "org.member_accepted");
        JsonNode invited = org.events("type=org.member_invited").get(1);
        assertThat(List.of("/actor_id", "/actor_email", "/data/invitee_email", "/data/role"))
                .map(field -> invited.at(field).asString())
                .containsExactly(ada.id(), ada.email(), email, "admin");
    }

    @Test
    void anErasedMemberLeavesAndIsMaskedInTheFeed() {
        Staff ada = org.join("ada", "admin");
        ada.at(null).patch(org.path(), "{'name':'Hers'}").expect(200);
        assertThat(org.events("").toString()).contains(ada.email(), ada.id());

        Staff.system(server)
                .admin()
                .delete("/api/v1/users/" + ada.id() + "?mode=gdpr&reason=asked")
                .expect(204);

        assertThat(org.events("").toString()).contains("org.member_removed").doesNotContain(ada.email(), ada.id());
        assertThat(server.sql("SELECT 1 FROM vault_keys WHERE chain_id = ? AND kind = 'identifier'", org.id()))
                .isEmpty();
        assertThat(org.operator().get(org.path() + "/events/verify").text("/data/valid"))
                .isEqualTo("true");
    }

    @Test
    void theFeedHasItsShapeFiltersAndOrderedIdsAndARebuildChangesNothing() {
        TestTenant first = org.newTenant("PRO");
        TestTenant second = org.newTenant(null);
        org.operator().patch(org.path(first), "{'name':'New'}").expect(200);
        List<String> ids = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            Reply page = org.operator()
                    .get(org.path() + "/events?limit=4&cursor=" + cursor)
                    .expect(200);
            page.data().forEach(event -> ids.add(event.get("id").asString()));
            cursor = page.text("/meta/next_cursor");
        }

        List<JsonNode> all = org.events("");
        assertThat(ids).isSorted().doesNotHaveDuplicates().hasSameSizeAs(all).allMatch(id -> Ulid.isId("", id));
        assertThat(all.get(0).propertyNames())
                .containsExactly("id", "type", "actor_id", "actor_email", "org_id", "tenant_id", "data", "created_at");
        assertThat(org.events("order=desc&cursor=" + ids.get(2))).containsExactly(all.get(1), all.get(0));
        assertThat(org.events("type=tenant.provisioning.completed&tenant_id=" + second.id()))
                .singleElement()
                .satisfies(event -> assertThat(event.get("actor_id").isNull()).isTrue());
        org.operator().get(org.path() + "/events?cursor=nonsense").expect(422, "invalid_cursor");
        org.join("ada", "admin");
        Supplier<List<String>> read = () -> Stream.of("", "/members", "/tenants")
                .map(route -> org.operator().get(org.path() + route).expect(200).body())
                .toList();
        List<String> before = read.get();
        server.sql("DELETE FROM organizations WHERE id = ? RETURNING 1", org.id());
        server.sql("DELETE FROM organization_members WHERE organization_id = ? RETURNING 1", org.id());
        server.rebuild(org.id());
        assertThat(read.get()).isEqualTo(before);
    }

    @Test
    void aSuspendedTenantAcceptsNoCredentialUntilItIsResumed() {
        TestTenant tenant = org.newTenant(null).withEverySurface();
        tenant.user("ada@example.com");
        Embedded screens = Embedded.of(tenant);
        Http user = server.http()
                .bearer(screens.signIn("ada@example.com", TestTenant.PASSWORD).text("/session/access_token"));
        Http key = server.http()
                .bearer(tenant.admin()
                        .post("/v1/api-keys", "{'name':'All','type':'secret'}")
                        .text("/key"));
        Http staff = Staff.join(tenant, "grace", "STAFF").at(tenant);
        TestApp app = tenant.app("m2m");
        String token = app.clientCredentials().text("/access_token");
        Http admin = org.join("ada", "admin").at(null);
        List<Supplier<Reply>> uses = List.of(
                () -> user.get("/api/v1/me/profile"),
                () -> user.get("/v1/auth/me"),
                () -> user.get("/api/v1/customers/profile"),
                () -> user.get("/api/v2.1/customer/profile"),
                () -> user.get(tenant.issuer() + "/oauth2/userinfo"),
                () -> key.get("/api/v1/users"),
                () -> staff.get("/api/v1/users"),
                () -> staff.get("/api/v1/auth/me"),
                app::clientCredentials,
                () -> app.call("/oauth2/introspect", "token", token),
                () -> key.post("/api/v1/resources/check-batch", "{'checks':[]}"),
                () -> screens.signUp(UUID.randomUUID() + "@example.com", TestTenant.PASSWORD));

        admin.post(org.path(tenant) + "/suspend", "").expect(200);
        assertThat(org.operator()
                        .post(org.path(tenant) + "/suspend", "{'reason':'Unpaid'}")
                        .expect(200)
                        .text("/data/state"))
                .isEqualTo("suspended");

        assertThat(uses)
                .allSatisfy(use -> assertThat(use.get().body()).containsPattern("(?i)tenant_not_active|invalid_token"));
        tenant.admin().get("/api/v1/audit/events").expect(200);
        admin.post(org.path(tenant) + "/resume", "").expect(403, "insufficient_role");
        org.operator().post(org.path(tenant) + "/resume", "").expect(200);
        assertThat(uses).map(use -> use.get().status()).doesNotContain(401, 403, 404);
        assertThat(org.events("type=tenant.suspended,tenant.resumed"))
                .map(event -> event.get("data").toString())
                .containsExactly("{\"reason\":null}", "{\"reason\":\"Unpaid\"}", "{}");
    }

    private String data(String type) {
        return org.events("type=" + type).get(0).get("data").toString().replace('"', '\'');
    }
}
