package dev.gatebook.bootstrap.directory.scope;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WhoGetsWhichScopeIT {
    private static final String ADA = "ada@example.com";
    private static final String ASKED = "offline_access pay:read pay:write pay:approve";

    private final TestTenant tenant =
            TestServer.shared().newTenant().withCatalogue("pay:read", "pay:write", "pay:approve", "pay:export");
    private final Http admin = tenant.admin();
    private final String ada = tenant.user(ADA);
    private final TestApp app =
            tenant.app("spa", "'allowed_scopes':['offline_access','pay:read','pay:write','pay:export']");

    @Test
    void aTokenHasWhatIsRequestedAllowedAndHeld() {
        tenant.roleFor(ada, "pay:read", "pay:approve", "pay:export");

        assertThat(app.tokens(ADA, "scope", ASKED).text("/scope")).isEqualTo("offline_access pay:read");
        assertThat(new Visitor()
                        .signIn(app.authorizeUrl("scope", "pay:write"), ADA, TestTenant.PASSWORD)
                        .redirected("error"))
                .isEqualTo("invalid_scope");
    }

    @Test
    void eachRefreshFollowsRolesGroupsAndTheApplication() {
        AtomicReference<Reply> tokens = new AtomicReference<>(app.tokens(ADA, "scope", ASKED));
        Supplier<String> next = () -> tokens.updateAndGet(
                        last -> app.refresh(last.text("/refresh_token")).expect(200))
                .text("/scope")
                .replace("offline_access", "")
                .strip();
        String group = "/api/v1/groups/"
                + admin.post("/api/v1/groups", "{'slug':'finance','name':'Finance','scopes':['pay:write']}")
                        .id();

        String role = tenant.roleFor(ada, "pay:read");
        assertThat(next.get()).isEqualTo("pay:read");
        admin.post(group + "/members", "{'user_id':'%s'}".formatted(ada)).expect(200);
        assertThat(next.get()).isEqualTo("pay:read pay:write");
        admin.delete("/api/v1/users/" + ada + "/roles/" + role).expect(204);
        assertThat(next.get()).isEqualTo("pay:write");
        admin.patch(group, "{'scopes':['pay:read','pay:write']}").expect(200);
        admin.patch("/api/v1/applications/" + app.id(), "{'allowed_scopes':['offline_access','pay:read']}")
                .expect(200);
        assertThat(next.get()).isEqualTo("pay:read");
        admin.delete(group).expect(204);
        assertThat(next.get()).isEmpty();
    }

    @Test
    void nobodyHandsOutAManagementScopeThatTheyLack() {
        Http limited = tenant.withScopes("roles:write", "groups:write", "users:read");
        String member = "{'user_id':'%s'}".formatted(ada);
        String strongRole = admin.post("/api/v1/roles", "{'name':'Strong','scopes':['users:write']}")
                .id();
        String strongGroup = "/api/v1/groups/"
                + admin.post("/api/v1/groups", "{'slug':'strong','name':'S','scopes':['users:write']}")
                        .id();
        String weakRole = limited.post("/api/v1/roles", "{'name':'Weak','scopes':['users:read','pay:read']}")
                .expect(201)
                .id();
        String weakGroup = "/api/v1/groups/"
                + limited.post("/api/v1/groups", "{'slug':'weak','name':'W'}")
                        .expect(201)
                        .id();

        assertThat(List.of(
                        limited.post("/api/v1/roles", "{'name':'New','scopes':['users:write']}"),
                        limited.post("/api/v1/groups", "{'slug':'new','name':'N','scopes':['users:write']}"),
                        limited.patch("/api/v1/roles/" + weakRole, "{'scopes':['users:write']}"),
                        limited.patch(weakGroup, "{'scopes':['users:write']}"),
                        limited.put("/api/v1/users/" + ada + "/roles/" + strongRole),
                        limited.post(strongGroup + "/members", member),
                        limited.post(strongGroup + "/members/bulk", "{'user_ids':['%s']}".formatted(ada))))
                .allSatisfy(reply -> reply.expect(403, "insufficient_scope"));
        limited.put("/api/v1/users/" + ada + "/roles/" + weakRole).expect(204);
    }

    @Test
    void aRolesRouteDoesNotReachAGroupNorTheOtherWayRound() {
        String group = admin.post("/api/v1/groups", "{'slug':'finance','name':'Finance'}")
                .id();
        String role = tenant.roleFor(ada);

        admin.put("/api/v1/users/" + ada + "/roles/" + group).expect(404, "role_not_found");
        admin.delete("/api/v1/groups/" + role + "/members/" + ada).expect(404, "group_not_found");
        admin.patch("/api/v1/roles/" + group, "{'name':'x'}").expect(404, "role_not_found");
    }
}
