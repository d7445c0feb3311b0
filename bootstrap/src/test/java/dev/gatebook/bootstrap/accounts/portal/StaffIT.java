package dev.gatebook.bootstrap.accounts.portal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StaffIT {
    private static final String STAFF = "/api/v1/staff/";

    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant().withEverySurface();

    @Test
    void aLoginHasTheDocumentedFieldsAndItsTokenDoesWhatTheRoleMay() {
        tenant.settings("{'metadata':{'subscription_id':'sub_7','paper_id_enabled':true,'theme_color':'#FF6B6B'}}");
        Staff grace = Staff.join(tenant, "grace", "OUTLET_MANAGER");

        Reply login = grace.logIn(null).expect(200);
        Http api = server.http().bearer(login.text("/access_token"));

        assertThat(List.of(
                        "/token_type",
                        "/user/id",
                        "/user/first_name",
                        "/user/last_name",
                        "/user/role",
                        "/tenant/id",
                        "/tenant/theme_color",
                        "/tenant/logo_url",
                        "/access_type",
                        "/subscription_id",
                        "/paper_id_enabled",
                        "/permissions/0"))
                .map(login::text)
                .containsExactly(
                        "bearer",
                        grace.id(),
                        "Grace",
                        "Brewster Hopper",
                        "OUTLET_MANAGER",
                        tenant.id(),
                        "#FF6B6B",
                        null,
                        "SINGLE",
                        "sub_7",
                        "true",
                        "read:outlet");
        JsonNode claims = TestApp.claims(login.text("/access_token"));
        assertThat(List.of("iss", "user_id", "email", "role", "tenant_id", "type"))
                .map(name -> claims.get(name).asString())
                .containsExactly(
                        server.url() + "/t/system", grace.id(), grace.email(), "OUTLET_MANAGER", tenant.id(), "access");
        Reply me = api.get("/api/v1/auth/me").expect(200);
        assertThat(List.of("/user/is_active", "/tenant/slug", "/session/expires_at", "/session/tenant_context"))
                .map(me::text)
                .containsExactly("true", tenant.slug(), claims.get("exp").asString(), "true");

        api.post("/api/v1/users", "{'email':'ada@example.com'}").expect(201);
        assertThat(tenant.onlyEntry("user.created").get("actor"))
                .hasToString("{\"type\":\"staff\",\"id\":\"" + grace.id() + "\"}");
        assertThat(tenant.onlyEntry("user.created").at("/context/ip").asString())
                .isEqualTo("127.0.0.1");
        assertThat(api.get("/api/v1/me/profile").id()).isEqualTo(grace.id());
        api.get("/api/v1/settings").expect(403, "insufficient_scope");
        api.get(server.tenantsPath()).expect(404, "organization_not_found");
        api.with("X-Tenant-ID", "system").get("/api/v1/users").expect(403, "tenant_mismatch");
        api.with("X-Tenant-ID", "default").get("/api/v1/users").expect(403, "tenant_mismatch");
        api.delete("/api/v1/customers/account").expect(403);
        tenant.admin().delete("/api/v1/users/" + grace.id()).expect(404);
    }

    @Test
    void someoneWithSeveralTenantsChoosesOneAndARefreshKeepsIt() {
        Staff grace = Staff.join(tenant, "grace", "STAFF");
        TestTenant other = server.newTenant().withEverySurface();
        assertThat(grace.logIn(other).expect(403).text("/detail"))
                .isEqualTo("User does not have access to this tenant");
        Staff.accept(Staff.invite(other, other.admin(), grace.email(), "TENANT_ADMIN"), grace.email())
                .expect(200);

        Reply choice = grace.logIn(null).expect(200);
        assertThat(choice.body()).doesNotContain("access_token");
        assertThat(List.of(
                        "/requires_tenant_selection", "/user/role", "/user/tenant_ids/1", "/available_tenants/0/slug"))
                .map(choice::text)
                .containsExactly("true", "TENANT_ADMIN", other.id(), tenant.slug());
        Reply login = server.http()
                .post(
                        "/api/v1/auth/complete-login",
                        "{'email':'%s','password':'%s','tenant_slug':'%s'}"
                                .formatted(grace.email(), Staff.PASSWORD, other.slug()))
                .expect(200);
        assertThat(login.text("/access_type")).isEqualTo("MULTIPLE");

        Reply fresh = refresh(login).expect(200);
        assertThat(server.http()
                        .bearer(fresh.text("/access_token"))
                        .get("/api/v1/auth/me")
                        .text("/tenant/id"))
                .isEqualTo(other.id());
        server.http()
                .post("/api/v1/customer/auth/refresh", "{'refresh_token':'%s'}".formatted(fresh.text("/refresh_token")))
                .expect(401);
        assertThat(refresh(login).expect(401).text("/detail")).isEqualTo("Invalid or expired refresh token");
        refresh(fresh).expect(401);
    }

    @Test
    void aLoweredRoleAndARemovalHoldAtOnce() {
        Staff grace = Staff.join(tenant, "grace", "TENANT_ADMIN");
        Reply login = grace.logIn(tenant);
        Http api = server.http().bearer(login.text("/access_token"));
        api.get("/api/v1/settings").expect(200);
        String link = Staff.invite(tenant, api, tenant.address("linus"), "TENANT_ADMIN");

        assertThat(tenant.admin()
                        .patch(STAFF + grace.id(), "{'role':'STAFF'}")
                        .expect(200)
                        .text("/data/role"))
                .isEqualTo("STAFF");
        api.get("/api/v1/settings").expect(403);
        api.get("/api/v1/users").expect(200);
        Staff.accept(link, tenant.address("linus")).expect(403);

        tenant.admin().delete(STAFF + grace.id()).expect(204);
        api.get("/api/v1/users").expect(401);
        api.get("/api/v1/auth/me").expect(401);
        refresh(login).expect(401);
        assertThat(grace.logIn(null).expect(403).text("/detail"))
                .isEqualTo("User does not have access to any active tenants");
        assertThat(tenant.entries("type=admin.member_*"))
                .map(entry -> entry.get("type").asString())
                .containsExactly(
                        "admin.member_invited",
                        "admin.member_joined",
                        "admin.member_invited",
                        "admin.member_role_changed",
                        "admin.member_removed");
    }

    @Test
    void nobodyGivesOrTakesARoleAboveTheirOwnAndALinkWorksOnce() {
        Staff boss = Staff.join(tenant, "boss", "TENANT_ADMIN");
        Staff grace = Staff.join(tenant, "grace", "OUTLET_MANAGER");
        Http api = grace.at(tenant);
        String email = tenant.address("linus");

        api.post("/api/v1/staff", "{'email':'%s','role':'TENANT_ADMIN'}".formatted(email))
                .expect(403);
        api.patch(STAFF + grace.id(), "{'role':'TENANT_ADMIN'}").expect(403);
        api.patch(STAFF + boss.id(), "{'role':'STAFF'}").expect(403);
        api.delete(STAFF + boss.id()).expect(403);
        tenant.admin()
                .post("/api/v1/staff", "{'email':'%s','role':'SUPER_ADMIN'}".formatted(email))
                .expect(422);
        api.post("/api/v1/staff", "{'email':'%s'}".formatted(boss.email())).expect(409, "member_exists");

        Staff.invite(tenant, tenant.admin(), email, "TENANT_ADMIN");
        String higher = STAFF + "invitations/" + api.get(STAFF + "invitations").text("/data/0/id");
        api.post("/api/v1/staff", "{'email':'%s'}".formatted(email)).expect(403);
        api.delete(higher).expect(403);
        tenant.admin().delete(higher).expect(204);
        String replaced = Staff.invite(tenant, api, email, "STAFF");
        String revoked = Staff.invite(tenant, api, email, "STAFF");
        api.delete(STAFF + "invitations/" + api.get(STAFF + "invitations").text("/data/0/id"))
                .expect(204);
        String link = Staff.invite(tenant, api, email, "STAFF");
        assertThat(Stream.of(replaced, revoked, link, link)
                        .map(each -> Staff.accept(each, email).status()))
                .containsExactly(400, 400, 200, 400);
        assertThat(api.get("/api/v1/staff").data().findValuesAsString("email"))
                .containsExactly(boss.email(), grace.email(), email);
    }

    @Test
    void eitherTenantCanRequireAFactor() {
        Staff grace = Staff.join(tenant, "grace", "STAFF");
        tenant.settings("{'mfa':{'required':true}}");
        assertThat(grace.logIn(tenant).expect(403).text("/enrollment_url"))
                .startsWith(server.url() + "/t/system/enroll");
        Totp phone = Totp.enrol(Staff.system(server), grace.id());

        Reply login = Embedded.of(tenant)
                .verify(grace.logIn(tenant).expect(403), "totp", phone.next())
                .expect(200);

        assertThat(login.text("/tenant/id")).isEqualTo(tenant.id());
        server.http().bearer(login.text("/access_token")).get("/api/v1/users").expect(200);
    }

    @Test
    void theOperatorIsSuperAdminInEveryTenant() {
        Reply login = server.http()
                .post(
                        "/api/v1/auth/login",
                        "{'email':'%s','password':'%s','tenant_slug':'%s'}"
                                .formatted(
                                        server.firstRun("admin_email"),
                                        server.firstRun("admin_password"),
                                        tenant.slug()))
                .expect(200);
        Http api = server.http().bearer(login.text("/access_token"));

        assertThat(List.of("/user/role", "/access_type", "/permissions/0"))
                .map(login::text)
                .containsExactly("SUPER_ADMIN", "ALL", "read:all");
        api.get(server.tenantsPath()).expect(200);
        api.patch("/api/v1/settings", "{'audit':{'retention_days':29}}").expect(200);
        api.with("X-Tenant-ID", "default").get("/api/v1/users").expect(403);
    }

    @Test
    void aTenantIsVerifiedAndAPasswordReset() {
        Staff grace = Staff.join(tenant, "grace", "STAFF");
        Http open = server.http();
        assertThat(open.get("/api/v1/auth/tenant/" + tenant.slug() + "/verify").text("/tenant/name"))
                .isEqualTo("Acme");
        assertThat(open.get("/api/v1/auth/tenant/No%20such/verify").expect(200).body())
                .isEqualTo("{\"valid\":false,\"message\":\"Tenant not found or inactive\"}");
        assertThat(open.post("/api/v1/auth/login", "{'email':'a@b.co','password':'x','tenant_slug':'nowhere'}")
                        .expect(403)
                        .text("/detail"))
                .isEqualTo("Invalid tenant or tenant not found");
        Http before = grace.at(tenant);

        String request = "/api/v1/auth/password-reset/request";
        assertThat(open.post(request, "{'email':'%s'}".formatted(grace.email()))
                        .expect(200)
                        .body())
                .isEqualTo(open.post(request, "{'email':'%s'}".formatted(tenant.address("nobody")))
                        .body());
        String confirm = "{'token':'%s','new_password':'%%s'}"
                .formatted(Staff.system(server).inbox(grace.email()).token());
        assertThat(open.post("/api/v1/auth/password-reset/confirm", confirm.formatted("only lower case"))
                        .expect(422)
                        .json()
                        .at("/detail/0/loc"))
                .hasToString("[\"body\",\"new_password\"]");
        open.post("/api/v1/auth/password-reset/confirm", confirm.formatted("NewSecurePassword123!"))
                .expect(200);

        assertThat(open.post("/api/v1/auth/password-reset/confirm", confirm.formatted("NewSecurePassword124!"))
                        .expect(400)
                        .text("/detail"))
                .isEqualTo("Invalid or expired reset token");
        assertThat(grace.logIn(tenant).expect(401).text("/detail"))
                .isEqualTo("Invalid email or password, or account is locked");
        before.get("/api/v1/users").expect(401);
    }

    @Test
    void anErasureReachesTheTenantsThatTheyWorkedIn() {
        Staff grace = Staff.join(tenant, "grace", "OUTLET_MANAGER");
        grace.at(tenant)
                .with("User-Agent", "Univac/1")
                .post("/api/v1/users", "{'email':'ada@example.com'}")
                .expect(201);
        assertThat(tenant.entries("").toString()).contains(grace.email(), grace.id(), "Univac");

        Staff.system(server).admin().delete("/api/v1/users/" + grace.id()).expect(204);
        Staff.system(server)
                .admin()
                .delete("/api/v1/users/" + grace.id() + "?mode=gdpr&reason=asked")
                .expect(204);

        assertThat(tenant.entries("").toString()).doesNotContain(grace.email(), grace.id(), "Univac");
        assertThat(tenant.admin().get("/api/v1/staff").data()).isEmpty();
        List<List<String>> rows = Dump.projections(tenant);
        server.rebuild(tenant.id());
        assertThat(Dump.projections(tenant)).isEqualTo(rows);
    }

    private Reply refresh(Reply tokens) {
        return server.http()
                .post("/api/v1/auth/refresh", "{'refresh_token':'%s'}".formatted(tokens.text("/refresh_token")));
    }
}
