package dev.gatebook.bootstrap.controlplane.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SagaFaults;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestOrganization;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.Resetting;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Fails each step of each saga through its port, for a while and for good. */
class SagasIT {
    private static final int ALWAYS = Integer.MAX_VALUE;
    private static final List<String> PROVISIONING =
            List.of("signing_key", "settings", "built_in_application", "first_staff", "knobs");
    private static final List<String> DEPROVISIONING =
            List.of("end_sessions", "close_ledger", "write_archive", "destroy_keys", "remove_rows");

    private static TestOrganization org;
    private static Http admin;

    private final TestServer server = TestServer.shared();
    private final String slug = TestOrganization.newSlug();

    @BeforeAll
    static void makeAnOrganizationWhoseTenantsTakeEveryStep() {
        org = TestOrganization.on(TestServer.shared());
        org.operator().patch(org.path(), "{'plan':'FREE'}").expect(200);
        admin = org.join("ada", "admin").at(null);
    }

    static List<String> provisioning() {
        return PROVISIONING;
    }

    static List<String> deprovisioning() {
        return DEPROVISIONING;
    }

    @ParameterizedTest
    @MethodSource("provisioning")
    void provisioningOutlastsAStepThatFailsForAWhile(String step) {
        server.faults().fail(provisioningAt(step), 2);
        TestTenant tenant = org.request(admin, slug, null);

        assertThat(org.settled(tenant).text("/data/state")).isEqualTo("active");
        assertThat(org.story(tenant, "*"))
                .isEqualTo(story(
                        "tenant.provisioning.started",
                        steps("tenant.provisioning.", PROVISIONING, step, 2),
                        "tenant.provisioning.completed"));
        assertProvisionedOnce(tenant);
    }

    @ParameterizedTest
    @MethodSource("provisioning")
    void aProvisioningThatFailsForGoodIsUndoneInReverseAndCanBeReset(String step) {
        SagaFaults.Fault fault = server.faults().fail(provisioningAt(step), ALWAYS);
        TestTenant tenant = org.request(admin, slug, null);
        List<String> done = PROVISIONING.subList(0, PROVISIONING.indexOf(step));

        assertThat(List.of("/data/state", "/data/workflow/failed_step", "/data/workflow/error"))
                .map(org.settled(tenant)::text)
                .containsExactly("failed", step, "made_up");
        assertThat(org.story(tenant, "*"))
                .isEqualTo(story(
                        "tenant.provisioning.started",
                        each("tenant.provisioning.step_completed", done),
                        Collections.nCopies(5, "tenant.provisioning.step_failed " + step),
                        reversed(done).stream()
                                .flatMap(undone -> Stream.of(
                                        "tenant.provisioning.compensating " + undone,
                                        "tenant.provisioning.compensated " + undone))
                                .toList(),
                        "tenant.provisioning.failed"));
        assertThat(data(tenant, "tenant.provisioning.failed").toString())
                .isEqualTo("{\"failed_step\":\"%s\",\"reason\":\"made_up\",\"compensation_status\":\"completed\"}"
                        .formatted(step));
        assertThat(Dump.tablesWithRowsOf(tenant)).isSubsetOf("chains", "events", "vault_keys");
        server.rebuild(tenant.id());
        assertThat(Dump.tablesWithRowsOf(tenant)).isSubsetOf("chains", "events", "vault_keys", "rebuilds");
        tenant.admin().get("/api/v1/users").expect(403, "tenant_not_active");

        fault.close();
        admin.post(org.path(tenant) + "/reset", "").expect(202);
        assertThat(org.settled(tenant).text("/data/state")).isEqualTo("active");
        assertProvisionedOnce(tenant);
    }

    @Test
    void aResetSeatsNoCreatorWhoHasLeftSince() {
        SagaFaults.Fault fault = server.faults().fail(provisioningAt("settings"), ALWAYS);
        Staff creator = org.join("grace", "admin");
        TestTenant tenant = org.request(creator.at(null), slug, null);
        org.settled(tenant);
        fault.close();
        org.operator().delete(org.path() + "/members/" + creator.id()).expect(204);

        admin.post(org.path(tenant) + "/reset", "").expect(202);

        assertThat(org.settled(tenant).text("/data/state")).isEqualTo("active");
        assertThat(tenant.admin().get("/api/v1/staff").expect(200).data()).isEmpty();
    }

    @Test
    void whatACompensationCouldNotRemoveIsLeftToTheReset() {
        SagaFaults.Fault fault = server.faults()
                .fail(
                        move -> provisioningAt("built_in_application").test(move)
                                || (isOurs(move) && move.undo() && move.step() == SagaStep.SETTINGS),
                        ALWAYS);
        TestTenant tenant = org.request(admin, slug, null);
        org.settled(tenant);

        assertThat(org.story(tenant, "tenant.provisioning.compensat*"))
                .isEqualTo(story(
                        "tenant.provisioning.compensating settings",
                        Collections.nCopies(5, "tenant.provisioning.compensation_failed settings"),
                        "tenant.provisioning.compensating signing_key",
                        "tenant.provisioning.compensated signing_key"));
        assertThat(data(tenant, "tenant.provisioning.failed")
                        .get("compensation_status")
                        .asString())
                .isEqualTo("failed");

        fault.close();
        assertThat(admin.post(org.path(tenant) + "/reset", "").expect(202).text("/data/workflow/steps/0"))
                .isIn("settings", "signing_key");
        org.settled(tenant);
        assertThat(org.story(tenant, "tenant.provisioning.reset_step*"))
                .containsExactly("tenant.provisioning.reset_step_completed settings");
        assertProvisionedOnce(tenant);
    }

    @ParameterizedTest
    @CsvSource({
        "first_staff,2",
        "built_in_application,2",
        "settings,2",
        "signing_key,2",
        "first_staff,5",
        "built_in_application,5",
        "settings,5",
        "signing_key,5"
    })
    void aStuckProvisioningIsResetThoughAStepOfThatFails(String step, int failures) {
        AtomicReference<String> first = new AtomicReference<>();
        server.faults()
                .stall(move -> provisioningAt("knobs").test(move)
                        && first.updateAndGet(id -> id == null ? move.workflowId() : id)
                                .equals(move.workflowId()));
        TestTenant tenant = org.request(admin, slug, null);
        await().until(() -> first.get() != null);
        server.faults()
                .fail(
                        move -> move.saga() instanceof Resetting
                                && at(tenant, step).test(move),
                        failures);
        List<String> removals = reversed(PROVISIONING.subList(0, 4));

        admin.post(org.path(tenant) + "/reset", "").expect(202);
        String state = org.settled(tenant).text("/data/state");

        assertThat(data(tenant, "tenant.provisioning.reset_started")
                        .get("previous_state")
                        .asString())
                .isEqualTo("provisioning");
        assertThat(org.story(tenant, "tenant.provisioning.reset*"))
                .isEqualTo(story(
                        "tenant.provisioning.reset_started",
                        steps("tenant.provisioning.reset_", removals, step, failures),
                        failures < 5 ? "tenant.provisioning.reset_completed" : "tenant.provisioning.reset_failed"));
        assertThat(state).isEqualTo(failures < 5 ? "active" : "failed");
        if (failures == 5) {
            admin.post(org.path(tenant) + "/reset", "").expect(202);
            org.settled(tenant);
        }
        assertThat(data(tenant, "tenant.provisioning.reset_completed")
                        .get("previous_workflow_id")
                        .asString())
                .isEqualTo(first.get());
        assertProvisionedOnce(tenant);
        admin.post(org.path(tenant) + "/reset", "").expect(409, "invalid_state");
    }

    @ParameterizedTest
    @CsvSource({"rename,2", "rename,5", "knobs,2", "knobs,5"})
    void anUpdateHappensWholeOrNotAtAll(String step, int failures) {
        String plan = "/api/v1/operator/plans/P" + slug.substring(1, 8);
        TestTenant tenant = org.newTenant(org.operator()
                .json("PUT", plan, "{'knobs':{'max_users':1}}")
                .expect(200)
                .text("/data/name"));
        server.faults().fail(at(tenant, step).and(move -> move.attempt() <= failures), ALWAYS);

        if (step.equals("rename")) {
            admin.patch(org.path(tenant), "{'name':'Renamed'}").expect(200);
        } else {
            org.operator().json("PUT", plan, "{'knobs':{'max_users':2}}").expect(200);
            await().until(() -> !org.story(tenant, "tenant.update.started").isEmpty());
        }
        Reply after = org.settled(tenant);

        assertThat(org.story(tenant, "tenant.update.*"))
                .isEqualTo(story(
                        "tenant.update.started",
                        steps("tenant.update.", List.of(step), step, failures),
                        failures < 5 ? "tenant.update.completed" : "tenant.update.failed"));
        assertThat(data(tenant, "tenant.update.started").get("change_kind").asString())
                .isEqualTo(step);
        assertThat(after.text("/data/state")).isEqualTo("active");
        assertThat(after.text("/data/name")).isEqualTo(step.equals("rename") && failures < 5 ? "Renamed" : "Acme");
        assertThat(maxUsers(tenant)).isEqualTo(step.equals("knobs") && failures < 5 ? "2" : "1");
    }

    @ParameterizedTest
    @CsvSource({"switch_plan,2", "switch_plan,5", "knobs,2", "knobs,5"})
    void aPlanUpgradeEndsOnOnePlanWithItsKnobs(String step, int failures) {
        TestTenant tenant = org.newTenant("FREE");
        server.faults().fail(at(tenant, step).and(move -> move.attempt() <= failures), ALWAYS);

        org.operator().json("PUT", org.path(tenant) + "/plan", "{'plan':'PRO'}").expect(200);
        Reply after = org.settled(tenant);

        Object ending = failures < 5
                ? "tenant.plan_upgrade.completed"
                : story(
                        "tenant.plan_upgrade.failed",
                        each(
                                "tenant.plan_upgrade.compensated",
                                step.equals("knobs") ? List.of("switch_plan") : List.of()),
                        "tenant.plan_upgrade.abandoned");
        assertThat(org.story(tenant, "tenant.plan_upgrade.*"))
                .isEqualTo(story(
                        "tenant.plan_upgrade.started",
                        steps("tenant.plan_upgrade.", List.of("switch_plan", "knobs"), step, failures),
                        ending));
        assertThat(List.of(after.text("/data/plan"), maxUsers(tenant)))
                .isEqualTo(failures < 5 ? List.of("PRO", "100000") : List.of("FREE", "1000"));
    }

    @Test
    void anUpgradeWhoseCompensationFailsSaysSoAndIsMendedByAskingAgain() {
        TestTenant tenant = org.newTenant("FREE");
        SagaFaults.Fault fault = server.faults()
                .fail(
                        move -> move.tenantId().value().equals(tenant.id())
                                && (move.undo() || move.step() == SagaStep.KNOBS),
                        ALWAYS);
        org.operator().json("PUT", org.path(tenant) + "/plan", "{'plan':'PRO'}").expect(200);

        assertThat(org.settled(tenant).text("/data/workflow/state")).isEqualTo("failed");
        assertThat(org.story(tenant, "tenant.plan_upgrade.compensation_failed")).hasSize(5);

        fault.close();
        org.operator().json("PUT", org.path(tenant) + "/plan", "{'plan':'PRO'}").expect(200);
        org.settled(tenant);
        assertThat(maxUsers(tenant)).isEqualTo("100000");
    }

    @ParameterizedTest
    @MethodSource("deprovisioning")
    void decommissioningOutlastsAStepThatFailsForAWhile(String step) {
        TestTenant tenant = inUse();
        server.faults().fail(at(tenant, step), 2);

        org.operator().delete(org.path(tenant)).expect(202);

        assertGone(tenant);
        assertThat(org.story(tenant, "tenant.deprovisioning.*"))
                .isEqualTo(story(
                        "tenant.deprovisioning.started",
                        steps("tenant.deprovisioning.", DEPROVISIONING, step, 2),
                        "tenant.deprovisioning.completed"));
    }

    @ParameterizedTest
    @MethodSource("deprovisioning")
    void aDecommissioningThatFailsForGoodNeverServesAgainAndIsTakenUpWhereItStopped(String step) {
        TestTenant tenant = inUse();
        server.faults().fail(at(tenant, step), 5);

        org.operator().delete(org.path(tenant)).expect(202);

        assertThat(org.settled(tenant).text("/data/state")).isEqualTo("failed");
        assertThat(org.story(tenant, "tenant.deprovisioning.*"))
                .isEqualTo(story(
                        "tenant.deprovisioning.started",
                        steps("tenant.deprovisioning.", DEPROVISIONING, step, 5),
                        "tenant.deprovisioning.failed"));
        assertThat(data(tenant, "tenant.deprovisioning.step_failed").get("step").asString())
                .isEqualTo(step);
        assertThat(tenant.admin().get("/api/v1/users").status()).isIn(403, 404);
        Stream.of("/reset", "/resume")
                .forEach(
                        deed -> org.operator().post(org.path(tenant) + deed, "").expect(409, "invalid_state"));

        org.operator().delete(org.path(tenant)).expect(202);
        assertGone(tenant);
        assertThat(org.story(tenant, "tenant.deprovisioning.step_completed"))
                .isEqualTo(each("tenant.deprovisioning.step_completed", DEPROVISIONING));
    }

    private TestTenant inUse() {
        TestTenant tenant = org.newTenant(null);
        tenant.user("ada@example.com");
        Embedded.of(tenant).signIn("ada@example.com", TestTenant.PASSWORD).expect(200);
        return tenant;
    }

    private void assertGone(TestTenant tenant) {
        assertThat(org.settled(tenant).text("/data/state")).isEqualTo("decommissioned");
        assertThat(Dump.tablesWithRowsOf(tenant)).containsExactlyInAnyOrder("chains", "vault_keys", "archive_parts");
        assertThat(org.operator().get(org.path(tenant) + "/archive/verify").text("/data/valid"))
                .isEqualTo("true");
    }

    private void assertProvisionedOnce(TestTenant tenant) {
        assertThat(List.of(
                        "signing_keys WHERE tenant_id",
                        "vault_secrets WHERE chain_id",
                        "applications WHERE tenant_id",
                        "staff WHERE tenant_id"))
                .allSatisfy(rows -> assertThat(server.sql("SELECT 1 FROM " + rows + " = ?", tenant.id()))
                        .as(rows)
                        .hasSize(1));
        assertThat(maxUsers(tenant)).isEqualTo("1000");
        tenant.app("m2m").clientCredentials().expect(200);
        List<List<String>> rows = Dump.projections(tenant);
        server.rebuild(tenant.id());
        assertThat(Dump.projections(tenant)).isEqualTo(rows);
    }

    private static String maxUsers(TestTenant tenant) {
        return tenant.admin().get("/api/v1/settings").expect(200).text("/data/max_users");
    }

    private static JsonNode data(TestTenant tenant, String type) {
        return org.events("tenant_id=" + tenant.id() + "&type=" + type).get(0).get("data");
    }

    private boolean isOurs(SagaMove move) {
        return move.saga() instanceof Provisioning saga
                && saga.wanted().slug().value().equals(slug);
    }

    private Predicate<SagaMove> provisioningAt(String step) {
        return move -> isOurs(move) && !move.undo() && move.step().value().equals(step);
    }

    private static Predicate<SagaMove> at(TestTenant tenant, String step) {
        return move -> move.tenantId().value().equals(tenant.id())
                && move.step().value().equals(step);
    }

    /** The events of these steps when one fails so many times. Five failures end them. */
    private static List<String> steps(String prefix, List<String> all, String failing, int failures) {
        int index = all.indexOf(failing);
        return story(
                each(prefix + "step_completed", all.subList(0, index)),
                Collections.nCopies(failures, prefix + "step_failed " + failing),
                each(prefix + "step_completed", all.subList(failures < 5 ? index : all.size(), all.size())));
    }

    private static List<String> each(String type, List<String> steps) {
        return steps.stream().map(step -> type + " " + step).toList();
    }

    private static List<String> reversed(List<String> steps) {
        List<String> copy = new ArrayList<>(steps);
        Collections.reverse(copy);
        return copy;
    }

    private static List<String> story(Object... parts) {
        return Arrays.stream(parts)
                .flatMap(part -> part instanceof List<?> some ? some.stream() : Stream.of(part))
                .map(Object::toString)
                .toList();
    }
}
