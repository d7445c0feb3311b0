package dev.gatebook.bootstrap.controlplane.provisioning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.application.audit.retention.LedgerRetention;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestOrganization;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Workload;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.LedgerClosed;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.vault.KeyStore;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** On a server of its own, so that the whole database can be searched and its clock put forward. */
class DecommissioningIT {
    private static TestServer server;

    private final TestOrganization org = TestOrganization.on(server);
    private final TestTenant tenant = org.newTenant(null);

    @BeforeAll
    static void start() {
        server = TestServer.start(Map.of("GATEBOOK_OUTBOUND_ALLOW", "127.0.0.1/32"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void itsArchiveVerifiesItsDataIsUnreadableAndNoOtherTenantHasChanged() throws GeneralSecurityException {
        TestTenant neighbour = org.newTenant(null);
        new Workload(neighbour, 1).run(2);
        new Workload(tenant, 2).run(4);
        server.skip(Duration.ofDays(366));
        server.part(LedgerRetention.class).run().block();
        String email = tenant.address("hypatia");
        tenant.user(email);
        Staff staff = Staff.join(tenant, "grace", "STAFF");
        server.http()
                .post("/api/v1/auth/password-reset/request", "{'email':'%s'}".formatted(staff.email()))
                .expect(200);
        Stream.of(tenant, neighbour, Staff.system(server)).forEach(TestTenant::awaitJobs);
        List<List<String>> rows = Dump.projections(neighbour);
        List<JsonNode> entries = neighbour.entries("");
        List<String> tables = Dump.tablesWithRowsOf(neighbour);
        String keys = "SELECT id FROM vault_keys WHERE chain_id = ? ORDER BY id";
        List<String> neighboursKeys = server.sql(keys, neighbour.id());
        assertThat(Dump.of(server)).contains(email);
        assertThat(tenant.inbox(email).subjects()).isNotEmpty();

        assertThat(org.operator().delete(org.path(tenant)).expect(202).text("/data/state"))
                .isEqualTo("deprovisioning");
        Reply gone = org.settled(tenant);

        String url = org.events("type=tenant.deprovisioning.completed")
                .get(0)
                .at("/data/archive_url")
                .asString();
        String archive = org.operator().get(url).expect(200).body();
        JsonNode verdict = org.operator().get(url + "/verify").expect(200).data();
        assertThat(verdict.get("valid").asBoolean()).isTrue();
        assertThat(verdict.get("entries").asLong() + verdict.get("pruned").asLong())
                .isEqualTo(Long.parseLong(gone.text("/data/archive/position")));
        assertThat(archive.lines().filter(line -> line.startsWith("{\"event\"")))
                .hasSize(verdict.get("entries").asInt())
                .last()
                .asString()
                .contains("audit.ledger_closed");
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(archive.getBytes(UTF_8))))
                .isEqualTo(gone.text("/data/archive/sha256"));

        assertThat(Dump.tablesWithRowsOf(tenant)).containsExactlyInAnyOrder("chains", "vault_keys", "archive_parts");
        assertThat(server.sql("SELECT kind FROM vault_keys WHERE chain_id = ?", tenant.id()))
                .containsExactly("chain");
        assertThat(Dump.of(server) + archive).doesNotContain(email, tenant.address("user1"));
        assertThat(tenant.inbox(email).subjects()).isEmpty();
        tenant.http().get("/.well-known/jwks.json").expect(404);
        org.operator()
                .post(org.path() + "/tenants", "{'slug':'%s','name':'Again'}".formatted(tenant.slug()))
                .expect(409, "slug_unavailable");

        assertThat(Dump.projections(neighbour)).isEqualTo(rows);
        assertThat(neighbour.entries("")).isEqualTo(entries);
        assertThat(Dump.tablesWithRowsOf(neighbour)).isEqualTo(tables);
        assertThat(server.sql(keys, neighbour.id())).isEqualTo(neighboursKeys);
        assertThat(tenant.inbox(staff.email()).subjects()).anyMatch(subject -> subject.contains("password"));
        assertThat(neighbour.admin().get("/api/v1/audit/verify").text("/data/valid"))
                .isEqualTo("true");
        Staff.system(server).admin().get("/api/v1/users/" + staff.id()).expect(200);
    }

    @Test
    void aRebuildOfEverythingBringsNothingBack() {
        tenant.user("ada@example.com");
        String before = decommission().body();
        server.sql("DELETE FROM tenants WHERE id = ? RETURNING 1", tenant.id());

        server.operator().post("/api/v1/operator/projections/rebuild", "{}").expect(202);
        JsonNode ended = await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> server.operator()
                                .get("/api/v1/operator/projections")
                                .data(),
                        all -> !all.findValuesAsString("state").contains("rebuilding"));

        assertThat(ended.at("/0/progress/errors")).isEmpty();
        assertThat(org.operator().get(org.path(tenant)).body()).isEqualTo(before);
        assertThat(Dump.tablesWithRowsOf(tenant)).containsExactlyInAnyOrder("chains", "vault_keys", "archive_parts");
    }

    @Test
    void anEditedArchiveIsReportedAtItsPosition() throws IOException {
        tenant.user("ada@example.com");
        decommission();
        ByteArrayOutputStream forged = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(forged)) {
            gzip.write(org.operator()
                    .get(org.path(tenant) + "/archive")
                    .body()
                    .replace("user.created", "user.updated")
                    .getBytes(UTF_8));
        }
        String replace = "UPDATE archive_parts SET lines = ? WHERE chain_id = ? RETURNING 1";

        server.sql(replace, forged.toByteArray(), tenant.id());
        assertThat(List.of("/data/valid", "/data/first_bad_position"))
                .map(org.operator().get(org.path(tenant) + "/archive/verify")::text)
                .containsExactly("false", "4");
        server.sql(replace, new byte[3], tenant.id());
        assertThat(org.operator().get(org.path(tenant) + "/archive/verify").text("/data/first_bad_position"))
                .isEqualTo("1");
    }

    @Test
    void applicationsAreToldOfTheSessionsThatEndAndOneThatIsDownHoldsNothingUp() {
        try (Receiver up = new Receiver();
                Receiver down = new Receiver().answer(500, "")) {
            tenant.user("ada@example.com");
            Stream.of(up, down)
                    .forEach(receiver -> tenant.app(
                                    "server", "'backchannel_logout_uri':'%s'".formatted(receiver.url("/logout")))
                            .tokens("ada@example.com")
                            .expect(200));

            decommission();

            assertThat(TestApp.claims(up.request(1).field("logout_token"))
                            .get("iss")
                            .asString())
                    .isEqualTo(tenant.issuer());
            assertThat(org.operator().get(org.path(tenant) + "/archive").body().lines())
                    .filteredOn(line -> line.contains("user.session_revoked"))
                    .hasSize(2);
        }
    }

    @Test
    void everyWriteThatWasAnsweredIsInTheArchiveAndNoneLandsAfterIt() {
        List<String> answered = new CopyOnWriteArrayList<>();
        Parallel.times(5, index -> {
            if (index == 0) {
                await().until(() -> answered.size() > 20);
                return decommission();
            }
            for (int count = 0; ; count++) {
                Reply made =
                        tenant.admin().post("/api/v1/users", "{'email':'u%d.%d@example.com'}".formatted(index, count));
                if (made.status() != 201) {
                    return made.expect(403, "tenant_not_active");
                }
                answered.add(made.id());
            }
        });

        assertThat(org.operator().get(org.path(tenant) + "/archive").body()).contains(answered);
        assertThatThrownBy(() -> server.part(Ledger.class)
                        .run(
                                Origin.ofSystem("late", new TenantId(tenant.id())),
                                transaction -> transaction.record(new LedgerClosed("late")))
                        .block())
                .isSameAs(Ledger.CLOSED);
        assertThatThrownBy(() -> server.part(KeyStore.class)
                        .findOrCreate(KeyName.of(new TenantId(tenant.id()), Owner.user(new UserId("usr_late")))))
                .isSameAs(Ledger.CLOSED);
    }

    @Test
    void theDefaultTenantCanOnlyBeSuspendedWhichClosesNoOtherTenantsDoor() {
        String path = server.tenantsPath() + "/" + server.firstRun("tenant_id");
        Staff staff = Staff.join(tenant.withEverySurface(), "linus", "STAFF");
        tenant.user("ada@example.com");
        String customer = "{'email':'ada@example.com','password':'%s'%%s}".formatted(TestTenant.PASSWORD);
        server.operator().delete(path).expect(409, "default_tenant");
        server.operator().post(path + "/suspend", "").expect(200);
        try {
            staff.at(tenant).get("/api/v1/users").expect(200);
            server.http()
                    .post("/api/v1/customer/auth/login", customer.formatted(",'tenant_slug':'" + tenant.slug() + "'"))
                    .expect(200);
            server.http()
                    .post("/api/v1/customer/auth/forgot-password", "{'email':'ada@example.com'}")
                    .expect(404);
            server.http()
                    .post(
                            "/api/v2.1/auth/customer/login",
                            customer.formatted("").replace("'email'", "'username'"))
                    .expect(403);
        } finally {
            server.operator().post(path + "/resume", "").expect(200);
        }
    }

    @Test
    void thePlatformsMfaDefaultAppliesToNewTenantsAlone() {
        String policy = "/api/v1/operator/policy";
        assertThat(server.operator()
                        .patch(policy, "{'mfa_default':true}")
                        .expect(200)
                        .text("/data/mfa_default"))
                .isEqualTo("true");
        TestTenant later = org.newTenant(null);
        server.operator().patch(policy, "{'mfa_default':true}").expect(200);
        server.operator().patch(policy, "{'mfa_default':false}").expect(200);
        Stream.of(tenant, later).forEach(each -> each.user("ada@example.com"));

        Embedded.of(tenant).signIn("ada@example.com", TestTenant.PASSWORD).expect(200);
        Embedded.of(later).signIn("ada@example.com", TestTenant.PASSWORD).expect(403, "mfa_enrollment_required");
        assertThat(org.events("type=policy.mfa_default_changed"))
                .map(event -> event.get("data").toString())
                .containsExactly("{\"from\":false,\"to\":true}", "{\"from\":true,\"to\":false}");
        assertThat(Staff.system(server).entries("type=policy.mfa_default_changed"))
                .hasSize(2);
    }

    private Reply decommission() {
        org.operator().delete(org.path(tenant)).expect(202);
        Reply gone = org.settled(tenant);
        assertThat(gone.text("/data/state")).isEqualTo("decommissioned");
        return gone;
    }
}
