package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.TestRebuilds;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Workload;
import dev.gatebook.persistence.audit.rebuild.Rebuild;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RebuildIT {
    private static final String PATH = TestRebuilds.PATH;

    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();

    @Test
    void afterARandomWorkloadARebuildGivesTheSameTablesRowForRow() {
        new Workload(tenant, 6).run(12);
        tenant.awaitJobs();
        List<List<String>> before = Dump.projections(tenant);
        assertThat(tenant.entries("").stream()
                        .map(entry -> entry.get("type").asString())
                        .distinct())
                .hasSizeGreaterThan(35);
        assertThat(server.sql("SELECT 1 FROM deleted_users WHERE tenant_id = ? AND alias IS NOT NULL", tenant.id()))
                .isNotEmpty();
        server.part(Rebuild.class).tables().forEach((table, column) -> {
            if (!Set.of("tenant_settings", "signing_keys").contains(table)) {
                server.sql("DELETE FROM " + table + " WHERE " + column + " = ? RETURNING 1", tenant.id());
            }
        });
        server.sql("INSERT INTO revoked_tokens VALUES (?, 'stray', now()) RETURNING 1", tenant.id());

        JsonNode ended = rebuild("{'tenant':'%s'}");

        assertThat(Dump.projections(tenant)).isEqualTo(before);
        assertThat(ended.get(0).at("/progress/done").asLong())
                .isEqualTo(tenant.entries("").size());
        assertThat(ended.get(0).at("/progress/errors")).isEmpty();
    }

    @Test
    void onlyTheChosenProjectionsAreRebuilt() {
        String user = tenant.withCatalogue("a:read").user("ada@example.com");
        server.sql("DELETE FROM scopes WHERE tenant_id = ? RETURNING 1", tenant.id());
        server.sql("UPDATE users SET state = 'disabled' WHERE tenant_id = ? RETURNING 1", tenant.id());

        assertThat(rebuild("{'tenant':'%s','projections':['users']}").findValues("progress"))
                .filteredOn(JsonNode::isObject)
                .hasSize(1);

        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/state"))
                .isEqualTo("active");
        tenant.admin().get("/api/v1/scopes/a:read").expect(404);
        server.operator().post(PATH + "/rebuild", "{'projections':['nope']}").expect(422);
        server.operator().post(PATH + "/rebuild", "{'tenant':'nope'}").expect(404, "tenant_not_found");
    }

    @Test
    void writesAndReadsGoOnThroughRebuildsThatCorrectTheTables() {
        AtomicBoolean rebuilding = new AtomicBoolean(true);

        List<Integer> written = Parallel.times(4, index -> {
            int count = 0;
            for (; index > 0 && rebuilding.get(); count++) {
                String user = tenant.admin()
                        .post("/api/v1/users", "{'email':'u%d.%d@example.com'}".formatted(index, count))
                        .expect(201)
                        .id();
                tenant.admin().get("/api/v1/users/" + user).expect(200);
            }
            try {
                for (int round = 0; index == 0 && round < 4; round++) {
                    server.sql("INSERT INTO deleted_users VALUES (?, 'stray') RETURNING 1", tenant.id());
                    server.rebuild(tenant.id());
                }
            } finally {
                rebuilding.set(false);
            }
            return count;
        });

        assertThat(server.sql("SELECT 1 FROM users WHERE tenant_id = ?", tenant.id()))
                .isNotEmpty()
                .hasSize(written.stream().mapToInt(count -> count).sum());
    }

    @Test
    void anInterruptedRebuildLeavesTheOldTablesInServiceAndIsTakenUpAgain() throws SQLException {
        String user = tenant.user("ada@example.com");
        server.sql("UPDATE users SET state = 'disabled' WHERE tenant_id = ? RETURNING 1", tenant.id());
        try (Connection blocker = server.connect()) {
            // The rebuild has deleted the wrong row, and waits before it can commit.
            blocker.setAutoCommit(false);
            Jdbc.update(blocker, "INSERT INTO rebuilds VALUES (?, 1)", tenant.id());
            server.operator()
                    .post(PATH + "/rebuild", "{'tenant':'%s'}".formatted(tenant.id()))
                    .expect(202);
            String waiting =
                    "FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'INSERT INTO rebuilds%'";
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> !server.sql("SELECT 1 " + waiting).isEmpty());
            assertThat(server.operator().get(PATH).data().findValuesAsString("state"))
                    .containsOnly("rebuilding");
            server.operator().post(PATH + "/rebuild", "{}").expect(409, "rebuild_running");

            server.sql("SELECT pg_terminate_backend(pid, 10000) " + waiting);

            assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/state"))
                    .isEqualTo("disabled");
        }

        awaitLive();
        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/state"))
                .isEqualTo("active");
    }

    @Test
    void nothingIsRebuiltFromALedgerThatDoesNotVerify() {
        String user = tenant.user("ada@example.com");
        tenant.withCatalogue("a:read").awaitJobs();
        server.sql("DELETE FROM events WHERE chain_id = ? AND type = 'user.created' RETURNING 1", tenant.id());

        assertThat(rebuild("{'tenant':'%s'}").at("/0/progress/errors/0").asString())
                .contains(tenant.id(), "position 4");

        tenant.admin().get("/api/v1/users/" + user).expect(200);
    }

    private JsonNode rebuild(String body) {
        server.operator().post(PATH + "/rebuild", body.formatted(tenant.slug())).expect(202);
        return awaitLive();
    }

    private JsonNode awaitLive() {
        return TestRebuilds.awaitLive(server.operator());
    }
}
