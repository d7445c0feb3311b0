package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SagaCrashIT {
    private Http operator;
    private String tenants;

    @Test
    void eachSagaThatAKillBreaksOffIsFinishedAfterTheRestart() throws IOException, SQLException {
        Site site = Site.withDataIn("data").withPrograms();
        try (GatebookProcess first = site.serve().awaitReady();
                Connection database =
                        site.postgres(site.postgresPassword()).dataSource().getConnection()) {
            operator = site.http().bearer(site.firstRun("operator_key"));
            tenants = "/api/v1/organizations/" + site.firstRun("organization_id") + "/tenants";
            List<String> old = Stream.of("updated", "upgraded", "doomed")
                    .map(slug -> request(slug, slug.equals("updated") ? "FREE" : "ENTERPRISE"))
                    .toList();
            old.forEach(path -> awaitWorkflow(path, "provisioning completed"));

            // Knobs and the removal of an application meet what looks like an outage. The archive waits for a lock, in
            // mid-job.
            Jdbc.update(database, """
                    CREATE FUNCTION outage() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'made up' USING ERRCODE = '57P03'; END $$;
                    CREATE TRIGGER outage BEFORE INSERT ON tenant_plans EXECUTE FUNCTION outage();
                    CREATE TRIGGER outage BEFORE DELETE ON signing_keys EXECUTE FUNCTION outage()""");
            database.setAutoCommit(false);
            Jdbc.update(database, "LOCK TABLE archive_parts");
            String provisioned = request("provisioned", "PRO");
            String reset = request("reset", "PRO");
            Stream.of(provisioned, reset).forEach(path -> awaitStepsDone(path, 3));
            operator.post(reset + "/reset", "").expect(202);
            awaitStepsDone(reset, 2);
            operator.json("PUT", "/api/v1/operator/plans/FREE", "{'knobs':{'max_users':7}}")
                    .expect(200);
            awaitWorkflow(old.get(0), "update running");
            operator.json("PUT", old.get(1) + "/plan", "{'plan':'PRO'}").expect(200);
            awaitStepsDone(old.get(1), 1);
            operator.delete(old.get(2)).expect(202);
            awaitStepsDone(old.get(2), 2);

            first.kill();
            Jdbc.update(
                    database,
                    "DROP FUNCTION outage CASCADE; UPDATE jobs SET execution_time = now(), last_heartbeat = last_heartbeat - interval '1 minute'");
            database.commit();

            try (GatebookProcess second = site.serve().awaitReady()) {
                Map.of(
                                provisioned,
                                "provisioning",
                                reset,
                                "provisioning",
                                old.get(0),
                                "update",
                                old.get(1),
                                "plan_upgrade",
                                old.get(2),
                                "deprovisioning")
                        .forEach((path, kind) -> awaitWorkflow(path, kind + " completed"));
                assertThat(List.of("provisioned", "reset", "updated", "upgraded"))
                        .map(slug -> operator.with("X-Tenant-ID", slug)
                                .get("/api/v1/settings")
                                .expect(200)
                                .text("/data/max_users"))
                        .containsExactly("100000", "100000", "7", "100000");
                assertThat(operator.get(old.get(2) + "/archive/verify").text("/data/valid"))
                        .as(second.output())
                        .isEqualTo("true");
                assertThat(operator.get(tenants.replace(
                                                "/tenants",
                                                "/events?type=tenant.provisioning.step_completed&tenant_id=")
                                        + provisioned.substring(tenants.length() + 1))
                                .data()
                                .findValuesAsString("step"))
                        .containsExactly("signing_key", "settings", "built_in_application", "knobs");
            }
        }
    }

    private String request(String slug, String plan) {
        return tenants + "/"
                + operator.post(tenants, "{'slug':'%s','name':'Acme','plan':'%s'}".formatted(slug, plan))
                        .expect(202)
                        .id();
    }

    private void awaitStepsDone(String path, int count) {
        await().atMost(Duration.ofSeconds(60))
                .until(() -> operator.get(path).data().at("/workflow/done").size() == count);
    }

    private void awaitWorkflow(String path, String kindAndState) {
        await().atMost(Duration.ofSeconds(90))
                .until(
                        () -> operator.get(path),
                        read -> kindAndState.equals(
                                read.text("/data/workflow/kind") + " " + read.text("/data/workflow/state")));
    }
}
