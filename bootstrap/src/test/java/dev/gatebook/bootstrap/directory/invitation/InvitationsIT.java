package dev.gatebook.bootstrap.directory.invitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InvitationsIT {
    private static final String PATH = "/api/v1/invitations";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final String email = tenant.address("ada");
    private final String role = admin.post("/api/v1/roles", "{'name':'Auditor','scopes':['audit:read']}")
            .id();
    private final Visitor browser = new Visitor();

    @Test
    void acceptingMakesAVerifiedAccountWithItsRolesOnce() {
        Reply invitation = invite(admin).expect(201);
        assertThat(invitation.body() + admin.get(PATH).body() + tenant.onlyEntry("user.invited"))
                .contains(email)
                .doesNotContain(tenant.inbox(email).token());
        Reply page = browser.open(tenant.inbox(email).link()).expect(200);

        browser.submit(page, "password", "password").expect(422);
        assertThat(Parallel.times(
                        4,
                        index -> browser.submit(
                                        page,
                                        "name",
                                        "Ada",
                                        "password",
                                        TestTenant.PASSWORD,
                                        "email",
                                        "other@example.com")
                                .status()))
                .containsOnlyOnce(200);

        Reply users = admin.get("/api/v1/users");
        assertThat(Stream.of("/0/email", "/0/email_verified", "/0/roles/0/name", "/1")
                        .map(field -> users.text("/data" + field)))
                .containsExactly(email, "true", "Auditor", null);
        assertThat(tenant.onlyEntry("user.invitation_accepted")
                        .at("/data/invitation_id")
                        .asString())
                .isEqualTo(invitation.id());
        assertThat(admin.get(PATH).data()).isEmpty();
    }

    @Test
    void anExistingAccountSignsInAndKeepsItsPassword() {
        String ada = tenant.user(email);
        tenant.user("grace@example.com");
        invite(admin).expect(201);
        Reply page = browser.open(tenant.inbox(email).link());

        browser.submit(page, "email", email, "password", "a new password of my choice")
                .expect(400);
        browser.submit(page, "email", "grace@example.com", "password", TestTenant.PASSWORD)
                .expect(403);
        browser.submit(page, "email", email, "password", TestTenant.PASSWORD).expect(200);

        assertThat(tenant.onlyEntry("user.role_assigned").at("/target/id").asString())
                .isEqualTo(ada);
        assertThat(tenant.entries("type=user.password*")).isEmpty();
    }

    @Test
    void aNewInvitationARevocationAndTimeEachVoidOne() {
        invite(admin).expect(201);
        String first = tenant.inbox(email).link();
        String id = invite(admin).id();
        browser.open(first).expect(400);

        admin.delete(PATH + "/" + id).expect(204);
        admin.delete(PATH + "/" + id).expect(404);
        browser.open(tenant.inbox(email).link()).expect(400);
        assertThat(tenant.onlyEntry("user.invitation_revoked").at("/target/id").asString())
                .isEqualTo(id);

        tenant.settings("{'links':{'invitation_ttl_s':1}}");
        invite(admin).expect(201);
        await().until(() -> browser.open(tenant.inbox(email).link()).status() == 400);
        assertThat(admin.get(PATH).data()).isEmpty();
    }

    @Test
    void theInvitersRightIsCheckedWhenInvitingAndAgainOnAccepting() {
        invite(tenant.withScopes("users:write")).expect(403, "insufficient_scope");
        admin.post(PATH, "{'email':'%s','roles':['Nobody']}".formatted(email)).expect(422, "role_not_found");
        Reply key = admin.post("/v1/api-keys", "{'name':'HR','type':'secret','scopes':['users:write','audit:read']}");
        invite(tenant.http().bearer(key.text("/key"))).expect(201);
        Reply page = browser.open(tenant.inbox(email).link()).expect(200);

        admin.patch("/api/v1/roles/" + role, "{'scopes':['audit:read','settings:write']}")
                .expect(200);
        browser.submit(page, "password", TestTenant.PASSWORD).expect(403);
        admin.patch("/api/v1/roles/" + role, "{'scopes':['audit:read']}").expect(200);
        admin.delete("/v1/api-keys/" + key.text("/id")).expect(204);
        browser.submit(page, "password", TestTenant.PASSWORD).expect(403);

        assertThat(admin.get("/api/v1/users").data()).isEmpty();
    }

    @Test
    void oneAddressGetsOnlySoManyMessages() {
        tenant.settings("{'rate_limits':{'messages_per_contact_per_hour':2}}");

        assertThat(Stream.generate(() -> invite(admin).status()).limit(3)).containsExactly(201, 201, 429);
        assertThat(tenant.inbox(email).subjects()).hasSize(2);
    }

    private Reply invite(Http by) {
        return by.post(PATH, "{'email':'%s','roles':['auditor']}".formatted(email));
    }
}
