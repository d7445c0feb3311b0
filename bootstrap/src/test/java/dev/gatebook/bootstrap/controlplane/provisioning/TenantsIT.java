package dev.gatebook.bootstrap.controlplane.provisioning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.controlplane.provisioning.SagaDriver;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.id.OrganizationId;
import java.util.List;
import org.junit.jupiter.api.Test;

class TenantsIT {
    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();

    @Test
    void eachTenantHasItsOwnIssuerAndKeys() {
        Reply discovery = tenant.http()
                .with("X-Forwarded-Host", "evil.example")
                .get("/.well-known/openid-configuration")
                .expect(200);
        Reply keys = tenant.http().get(discovery.text("/jwks_uri")).expect(200);

        assertThat(discovery.text("/issuer"))
                .isEqualTo(server.url() + "/t/" + tenant.slug())
                .isEqualTo(tenant.issuer());
        assertThat(server.http().get("/.well-known/openid-configuration").text("/issuer"))
                .isEqualTo(server.url());
        assertThat(keys.json().at("/keys/0").propertyNames())
                .containsExactlyInAnyOrder("kty", "e", "n", "use", "kid", "alg");
        assertThat(keys.text("/keys/0/n"))
                .isNotEqualTo(server.http().get("/.well-known/jwks.json").text("/keys/0/n"));
    }

    @Test
    void aTenantIsNamedByPathHeaderOrCredential() {
        String user = "/api/v1/users/" + tenant.user("ada@example.com");

        server.operator().with("X-Tenant-ID", tenant.id()).get(user).expect(200);
        server.operator().with("tenant-id", tenant.slug()).get(user).expect(200);
        tenant.admin().with("X-Tenant-ID", tenant.id()).get(user).expect(200);
        tenant.withScopes("users:read").get(server.url() + user).expect(200);
        server.operator().get(user).expect(404, "user_not_found");
        server.operator().with("X-Tenant-ID", "nobody").get(user).expect(404, "tenant_not_found");
        tenant.admin().with("X-Tenant-ID", "default").get(user).expect(400, "tenant_mismatch");
    }

    @Test
    void noCredentialCrossesIntoAnotherTenant() {
        TestTenant other = server.newTenant();
        String user = tenant.user("ada@example.com");
        other.user("ada@example.com");
        TestApp app = tenant.app("m2m");
        String token = tenant.app("spa").tokens("ada@example.com").text("/access_token");

        other.admin().get("/api/v1/users/" + user).expect(404, "user_not_found");
        other.admin().get("/api/v1/applications/" + app.id()).expect(404, "app_not_found");
        tenant.withScopes("users:read").get(other.issuer() + "/api/v1/users").expect(403, "tenant_mismatch");
        other.http().bearer(server.firstRun("secret_key")).get("/api/v1/users").expect(403, "tenant_mismatch");
        other.http().bearer(token).get("/oauth2/userinfo").expect(401, "invalid_token");
        server.http().bearer(token).get("/oauth2/userinfo").expect(401, "invalid_token");
        new TestApp(other, app.id(), app.secret()).clientCredentials().expect(401, "invalid_client");
        assertThat(other.entries("").toString()).doesNotContain(user);
    }

    @Test
    void eachKindOfKeyOpensItsOwnRoutes() {
        String secretKey = server.firstRun("secret_key");

        assertThat(server.http()
                        .bearer(secretKey)
                        .get("/api/v1/settings")
                        .expect(200)
                        .data()
                        .get("surfaces"))
                .hasSize(6);
        server.http().bearer(secretKey).get(server.tenantsPath()).expect(403, "insufficient_scope");
        server.http()
                .bearer(server.firstRun("publishable_key"))
                .get("/api/v1/users")
                .expect(403, "insufficient_scope");
        server.http()
                .bearer("ok" + secretKey.substring(2))
                .get(server.tenantsPath())
                .expect(401, "invalid_token");
        server.http()
                .bearer(secretKey.replace(
                        server.firstRun("tenant_id").substring(4), tenant.id().substring(4)))
                .get("/api/v1/users")
                .expect(401, "invalid_token");
        assertThat(server.http()
                        .get("/api/v1/users")
                        .expect(401, "unauthorized")
                        .header("WWW-Authenticate"))
                .isEqualTo("Bearer");
    }

    @Test
    void aSlugIsCheckedAndTakenOnce() {
        String slug = "race-" + tenant.slug();

        List<Reply> replies = Parallel.times(
                10,
                index -> server.operator()
                        .post(server.tenantsPath(), "{'slug':'%s','name':'Race','plan':'PRO'}".formatted(slug)));

        assertThat(replies).extracting(Reply::status).containsOnly(202, 409).containsOnlyOnce(202);
        server.operator()
                .post(server.tenantsPath(), "{'slug':'system','name':'x'}")
                .expect(409, "slug_unavailable");
        server.operator()
                .post(server.tenantsPath(), "{'slug':'Not A Slug','name':'x'}")
                .expect(422);
        server.operator()
                .post("/api/v1/organizations/org_nobody/tenants", "{'slug':'free','name':'x'}")
                .expect(404, "organization_not_found");
        assertThat(server.operator().get(server.tenantsPath() + "?limit=1").text("/data/0/slug"))
                .isEqualTo("default");
    }

    @Test
    void provisioningIsOnTheOrganizationsChainAndSafeToRunTwice() {
        OrganizationId organization = new OrganizationId(server.firstRun("organization_id"));

        server.part(SagaDriver.class)
                .run(
                        organization,
                        tenant.id() + " "
                                + server.operator()
                                        .get(server.tenantsPath() + "/" + tenant.id())
                                        .text("/data/workflow/id"))
                .block();

        assertThat(server.sql(
                        "SELECT type FROM events WHERE chain_id = ? AND target_id = ? ORDER BY position",
                        organization,
                        tenant.id()))
                .containsExactly(
                        "tenant.provisioning.started",
                        "tenant.provisioning.step_completed",
                        "tenant.provisioning.step_completed",
                        "tenant.provisioning.step_completed",
                        "tenant.provisioning.completed");
        assertThat(tenant.entries(""))
                .extracting(entry -> entry.get("type").asString())
                .containsExactly("signing_key.created", "tenant.settings_initialized", "application.created");
    }
}
