package dev.gatebook.bootstrap.permissions.evaluation;

import static dev.gatebook.bootstrap.support.Permissions.RESOURCES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndexIT {
    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();
    private final Permissions api = new Permissions(tenant).withDrive();

    @Test
    void anIndexAnswersWithoutTheTablesUntilARebuildReplacesThem() throws SQLException {
        api.write("document:plan viewer user:ada");
        server.sql("UPDATE tuples SET subject_id = 'eve' WHERE tenant_id = ? RETURNING 1", tenant.id());
        api.indexed();
        server.sql("DELETE FROM tuples WHERE tenant_id = ? RETURNING 1", tenant.id());
        assertThat(api.subjects("document:plan", "view", "user", 10)).containsExactly("eve");

        server.rebuild(tenant.id());

        assertThat(api.subjects("document:plan", "view", "user", 10)).containsExactly("ada");
        assertThat(api.indexed().subjects("document:plan", "view", "user", 10)).containsExactly("ada");
    }

    @Test
    void anIndexThatIsReadFromTheTablesKnowsGroupsAndDeletedUsersButNoRoles() {
        String ada = tenant.user("ada@example.com");
        String gone = tenant.user("gone@example.com");
        String role = tenant.roleFor(ada);
        api.write("document:plan editor group:" + api.group("staff", ada, gone), "document:plan viewer user:*");
        tenant.admin().delete("/api/v1/users/" + gone).expect(204);

        api.indexed();

        assertThat(api.subjects("document:plan", "edit", "user", 10)).containsExactly(ada);
        assertThat(api.allows("user:" + gone, "view", "document:plan")).isFalse();
        assertThat(api.allows("group:" + role, "edit", "document:plan")).isFalse();
    }

    @Test
    void anotherNodeSeesAWriteAtOnceByItsPositionAndSoonWithout() {
        try (TestServer second = server.secondNode()) {
            Permissions other = api.on(second).indexed();
            String check =
                    "{'subject':{'type':'user','id':'ada'},'action':'view','resource':{'type':'document','external_id':'plan'}}";
            for (int round = 0; round <= 30; round++) {
                boolean granted = round % 2 == 0;
                String position = api.bulk((granted ? "" : "-") + "document:plan viewer user:ada")
                        .header("X-Ledger-Position");

                assertThat(other.tenant()
                                .admin()
                                .with("X-Min-Position", position)
                                .post(RESOURCES + "/check", check)
                                .text("/data/allowed"))
                        .isEqualTo(Boolean.toString(granted));
            }
            assertThat(other.allows("user:ada", "view", "document:plan")).isTrue();

            api.write("-document:plan viewer user:ada");

            await().until(() -> !other.allows("user:ada", "view", "document:plan"));
            assertThat(other.isIndexed()).isTrue();
        }
    }

    @Test
    void aTenantThatOutgrowsTheLimitIsAnsweredByPostgreSql() {
        try (TestServer small = server.secondNode(Map.of("GATEBOOK_PERMISSION_INDEX_MB", "1"))) {
            Permissions there = api.on(small).indexed();
            String padding = "x".repeat(240);

            there.write(IntStream.range(0, 2000)
                    .mapToObj(index -> "document:" + index + padding + " viewer user:" + index + padding));

            assertThat(there.allows("user:7" + padding, "view", "document:7" + padding))
                    .isTrue();
            assertThat(there.isIndexed()).isFalse();
            there.write("-document:7" + padding + " viewer user:7" + padding);
            assertThat(there.allows("user:7" + padding, "view", "document:7" + padding))
                    .isFalse();
            assertThat(new Permissions(server.newTenant()).on(small).indexed().isIndexed())
                    .isTrue();
            assertThat(there.isIndexed()).isFalse();
        }
    }
}
