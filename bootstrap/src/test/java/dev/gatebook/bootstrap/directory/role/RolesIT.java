package dev.gatebook.bootstrap.directory.role;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RolesIT {
    private static final String ROLES = "/api/v1/roles";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final String role = admin.post(ROLES, "{'name':'Auditor','scopes':['audit:read']}")
            .expect(201)
            .id();

    @Test
    void everyChangeNamesItsActorTargetAndDifference() {
        String ada = tenant.user("ada@example.com");
        String assignment = "/api/v1/users/" + ada + "/roles/" + role;

        Parallel.times(5, index -> admin.put(assignment).expect(204));
        assertThat(admin.get("/api/v1/users/" + ada).text("/data/roles/0/name")).isEqualTo("Auditor");
        assertThat(admin.get(ROLES + "?has_user=" + ada).text("/data/0/member_count"))
                .isEqualTo("1");
        assertThat(admin.get(ROLES + "/" + role + "/members").text("/data/0/id"))
                .isEqualTo(ada);
        admin.patch(ROLES + "/" + role, "{'name':'Reader','scopes':['users:read']}")
                .expect(200);
        Parallel.times(5, index -> admin.delete(assignment).expect(204));
        admin.delete(ROLES + "/" + role).expect(204);

        admin.get(ROLES + "/" + role).expect(404, "role_not_found");
        assertThat(fields("admin.role_created", "/target/id", "/data/scopes/0")).containsExactly(role, "audit:read");
        assertThat(fields("admin.role_updated", "/data/diff/scopes/from/0", "/data/diff/name/to"))
                .containsExactly("audit:read", "Reader");
        assertThat(fields("user.role_assigned", "/target/id", "/data/role_id")).containsExactly(ada, role);
        assertThat(fields("user.role_removed", "/actor/type", "/target/id", "/data/role_name"))
                .containsExactly("operator", ada, "Reader");
        assertThat(fields("admin.role_deleted", "/data/name")).containsExactly("Reader");
    }

    @Test
    void aNameIsUniqueWhateverItsCase() {
        assertThat(Parallel.times(
                        10,
                        index -> admin.post(ROLES, index % 2 == 0 ? "{'name':'Chef'}" : "{'name':'CHEF'}")
                                .status()))
                .containsOnlyOnce(201)
                .containsOnly(201, 409);

        admin.patch(ROLES + "/" + role, "{'name':'chef'}").expect(409, "role_exists");
        admin.patch(ROLES + "/" + role, "{'name':'AUDITOR'}").expect(200);
    }

    @Test
    void unknownScopesAndOtherTenantsUsersAreRefused() {
        admin.patch(ROLES + "/" + role, "{'scopes':['pay:read']}").expect(422, "scope_unknown");
        admin.post(ROLES, "{'name':'All','scopes':['*']}").expect(422, "scope_unknown");
        admin.put("/api/v1/users/" + TestServer.shared().newTenant().user("ada@example.com") + "/roles/" + role)
                .expect(404, "user_not_found");
    }

    private List<String> fields(String type, String... pointers) {
        JsonNode entry = tenant.onlyEntry(type);
        return Arrays.stream(pointers)
                .map(pointer -> entry.at(pointer).asString())
                .toList();
    }
}
