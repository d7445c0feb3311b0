package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.application.audit.retention.LedgerRetention;
import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Workload;
import dev.gatebook.domain.shared.id.TenantId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** On a server of its own, whose clock is put forward. */
class RetentionIT {
    private static TestServer server;

    private final TestTenant tenant = server.newTenant();
    private final Http admin = tenant.admin();

    @BeforeAll
    static void start() {
        server = TestServer.start(Map.of("GATEBOOK_OUTBOUND_ALLOW", "127.0.0.1/32"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void keepFortyDays() {
        tenant.settings("{'audit':{'retention_days':40}}");
    }

    @Test
    void afterARandomWorkloadWhatIsSpentGoesAndTheRestVerifiesAndRebuilds() {
        Workload workload = new Workload(tenant, 7);
        workload.run(8);
        String checkpoint = admin.get("/api/v1/audit/checkpoint").text("/data/checkpoint");
        String users = admin.get("/api/v1/users?limit=250").body();
        server.skip(Duration.ofDays(41));

        prune();

        assertThat(stored())
                .noneMatch(type -> type.matches("oauth\\.(token|family).*|user\\.(signed|session).*"))
                .contains("user.created");
        assertThat(tenant.entries("").stream().map(entry -> entry.get("type").asString()))
                .containsOnly("audit.pruned", "user.activity_carried_forward");
        assertThat(admin.get("/api/v1/users?limit=250").body()).isEqualTo(users);
        assertThat(Stream.of("sessions", "refresh_families", "revoked_tokens")
                        .flatMap(table ->
                                server.sql("SELECT 1 FROM " + table + " WHERE tenant_id = ?", tenant.id()).stream()))
                .isEmpty();
        assertThat(admin.get("/api/v1/audit/verify?checkpoint=" + checkpoint).text("/data/valid"))
                .isEqualTo("true");
        assertVerifiesAndRebuilds();

        workload.run(2);
        server.skip(Duration.ofDays(41));
        prune();
        assertVerifiesAndRebuilds();
        assertThat(server.sql(
                        "SELECT 1 FROM gaps a JOIN gaps b ON a.chain_id = b.chain_id AND a.last + 1 = b.first WHERE a.chain_id = ?",
                        tenant.id()))
                .isEmpty();
    }

    @Test
    void aFamilyThatLivesKeepsItsWholeStreamAndItsSession() {
        tenant.user("ada@example.com");
        TestApp app = tenant.app(
                "server", "'refresh_token_ttl_s':" + Duration.ofDays(90).toSeconds());
        String token = app.refresh(app.tokens("ada@example.com").text("/refresh_token"))
                .text("/refresh_token");
        server.skip(Duration.ofDays(41));

        prune();

        assertThat(stored())
                .contains("user.signed_in", "oauth.family_started", "oauth.token_refreshed")
                .doesNotContain("oauth.token_issued");
        assertVerifiesAndRebuilds();
        app.refresh(token).expect(200);
    }

    @Test
    void aCursorOrTimeFromBeforeRetentionIsGoneEvenIfRetentionIsRaisedAgain() {
        TestApp app = tenant.app("m2m");
        String old = admin.get("/api/v1/audit/events?order=asc").text("/meta/next_cursor");
        String then = tenant.entries("type=application.created")
                .get(1)
                .get("occurred_at")
                .asString();
        app.clientCredentials().expect(200);
        server.skip(Duration.ofDays(41));
        Runnable allGone = () -> {
            admin.get("/api/v1/audit/events?order=asc&cursor=" + old).expect(410, "past_retention");
            admin.with("Last-Event-ID", "1")
                    .with("Accept", "text/event-stream")
                    .get("/api/v1/audit/stream")
                    .expect(410, "past_retention");
            admin.get("/api/v1/applications/" + app.id() + "?as_of=" + then).expect(410, "past_retention");
            assertThat(admin.get("/api/v1/audit/export?from=2020-01-01").body()).doesNotContain(app.id());
        };

        allGone.run();
        prune();
        tenant.settings("{'audit':{'retention_days':365}}");

        allGone.run();
    }

    @Test
    void pruningSealsOverNoTamperingAndADeletionBesideAGapStillShows() {
        TestApp app = tenant.app("m2m");
        IntStream.range(0, 5).forEach(count -> app.clientCredentials().expect(200));
        long third =
                tenant.entries("type=oauth.token_issued").get(2).get("position").asLong();
        server.sql(
                "UPDATE events SET outcome = 'failure' WHERE chain_id = ? AND position = ? RETURNING 1",
                tenant.id(),
                third);
        server.skip(Duration.ofDays(41));

        prune();

        assertThat(stored()).containsOnlyOnce("oauth.token_issued");
        assertThat(admin.get("/api/v1/audit/verify")
                        .data()
                        .get("first_bad_position")
                        .asLong())
                .isEqualTo(third);
        server.sql("DELETE FROM events WHERE chain_id = ? AND position = ? RETURNING 1", tenant.id(), third);
        assertThat(admin.get("/api/v1/audit/verify")
                        .data()
                        .get("first_bad_position")
                        .asLong())
                .isEqualTo(third);
        server.sql(
                "UPDATE gaps SET last = last + 1 WHERE chain_id = ? AND last = ? RETURNING 1", tenant.id(), third - 1);
        assertThat(admin.get("/api/v1/audit/verify")
                        .data()
                        .get("first_bad_position")
                        .asLong())
                .isEqualTo(third - 2);
    }

    @Test
    void theRetainedPastOfAQuietTenantCanBeReadThoughItsLastEntriesArePruned() {
        TestApp app = tenant.app("m2m");
        app.clientCredentials().expect(200);
        Instant later = Instant.parse(tenant.onlyEntry("oauth.token_issued")
                        .get("occurred_at")
                        .asString())
                .plus(Duration.ofDays(20));
        server.skip(Duration.ofDays(41));

        prune();

        admin.get("/api/v1/applications/" + app.id() + "?as_of=" + later).expect(200);
    }

    @Test
    void aPrunedEventCannotBePutBackUnseen() {
        tenant.app("m2m").clientCredentials().expect(200);
        String copy = server.sql(
                        "SELECT e::text FROM events e WHERE chain_id = ? AND type = 'oauth.token_issued'", tenant.id())
                .get(0);
        server.skip(Duration.ofDays(41));
        prune();

        server.sql("DELETE FROM gaps WHERE chain_id = ? RETURNING 1", tenant.id());
        server.sql("INSERT INTO events SELECT (?::events).* RETURNING 1", copy);

        assertThat(admin.get("/api/v1/audit/verify").data().get("first_bad_position"))
                .isEqualTo(tenant.onlyEntry("audit.pruned").get("position"));
    }

    @Test
    void aDestinationThatFellBehindGetsWhatIsLeftAndTheLossIsRecordedOnce() {
        try (Receiver collector = new Receiver()) {
            String path = "/api/v1/audit/destinations/"
                    + admin.post(
                                    "/api/v1/audit/destinations",
                                    "{'url':'%s','enabled':false}".formatted(collector.url("/")))
                            .expect(201)
                            .id();
            tenant.app("m2m").clientCredentials().expect(200);
            server.skip(Duration.ofDays(41));
            prune();

            admin.patch(path, "{'enabled':true}").expect(200);

            await().until(() -> collector.received.toString().contains("audit.stream_buffer_full"));
            assertThat(collector.request(1).body())
                    .contains("application.created")
                    .doesNotContain("oauth.token_issued");
            assertThat(tenant.onlyEntry("audit.stream_buffer_full")
                            .at("/target/id")
                            .asString())
                    .isEqualTo(admin.get(path).id());
            admin.post(path + "/replay", "{'from_position':1}").expect(410);
            admin.delete(path).expect(204);
        }
    }

    private void prune() {
        server.part(LedgerRetention.class).prune(new TenantId(tenant.id())).block();
    }

    private List<String> stored() {
        return server.sql("SELECT type FROM events WHERE chain_id = ?", tenant.id());
    }

    private void assertVerifiesAndRebuilds() {
        JsonNode verdict = admin.get("/api/v1/audit/verify").data();
        assertThat(verdict.get("valid").asBoolean()).isTrue();
        assertThat(verdict.get("pruned").asLong()).isPositive();
        assertThat(verdict.get("entries").asInt()).isEqualTo(stored().size());
        List<List<String>> before = Dump.projections(tenant);
        server.rebuild(tenant.id());
        assertThat(Dump.projections(tenant)).isEqualTo(before);
    }
}
