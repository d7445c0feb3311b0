package dev.gatebook.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.TestRebuilds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;

/** The run in CI has each kind of fault once, under a lighter load. {@code bench/faults/run} sets the properties for a long one. */
class FaultsIT {
    private static final int FAULTS = Integer.getInteger("faults.count", Mischief.Fault.values().length);
    private static final int NODES = Integer.getInteger("faults.nodes", 2);
    private static final long SEED = Long.getLong("faults.seed", 1);

    private final Facts facts = new Facts();
    private Cluster cluster;
    private Http admin;

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void severalNodesActAsOneServerAndKeepEveryPromiseThroughFaults() throws Exception {
        try (Cluster started = new Cluster(NODES)) {
            cluster = started;
            assertThat(cluster.firstRunFiles()).hasSize(1);
            admin = cluster.http().bearer(cluster.firstRun("secret_key"));
            Mischief mischief = new Mischief(cluster, SEED);
            try (Followers followers = new Followers(admin)) {
                try (Traffic traffic = new Traffic(cluster, facts)) {
                    assertEachJobRunsOnce(traffic);
                    traffic.start(SEED);
                    mischief.run(FAULTS);
                }
                assertThat(facts.violations)
                        .as("what clients saw with the seed %d", SEED)
                        .isEmpty();
                List<JsonNode> ledger = admin.all("/api/v1/audit/events?order=asc&limit=250");
                assertNoAnsweredWriteIsLost(ledger);
                assertNothingWorkedTwice(ledger);
                assertNothingRevokedWorks();
                assertEveryChainVerifiesAndARebuildChangesNothing();
                followers.assertCompleteUpTo(ledger.size());
                await().atMost(Duration.ofMinutes(3))
                        .untilAsserted(
                                () -> assertThat(Set.copyOf(cluster.mailed()).containsAll(facts.users.values()))
                                        .as("every user has been mailed")
                                        .isTrue());
                report(mischief, followers, ledger.size());
            } finally {
                Files.write(
                        Path.of("target/faults-nodes.log"),
                        cluster.nodes.stream().flatMap(Cluster.Node::log).toList());
            }
        }
    }

    private void assertEachJobRunsOnce(Traffic traffic) {
        Parallel.times(20, index -> {
            traffic.createUser();
            return index;
        });
        await().atMost(Duration.ofMinutes(1))
                .during(Duration.ofSeconds(1))
                .untilAsserted(
                        () -> assertThat(cluster.mailed()).containsExactlyInAnyOrderElementsOf(facts.users.values()));
    }

    private void assertNoAnsweredWriteIsLost(List<JsonNode> ledger) {
        assertThat(facts.positions).isNotEmpty().allSatisfy((position, request) -> {
            JsonNode entry = ledger.get(Math.toIntExact(position) - 1);
            assertThat(entry.required("position").asLong()).isEqualTo(position);
            assertThat(entry.requiredAt("/context/request_id").asString()).isEqualTo(request);
        });
        Map<String, String> stored = admin.all("/api/v1/users?limit=100").stream()
                .collect(Collectors.toMap(
                        user -> user.required("id").asString(),
                        user -> user.required("email").asString()));
        assertThat(stored).containsAllEntriesOf(facts.users);
    }

    /** The ledger also shows a use whose answer was lost. */
    private void assertNothingWorkedTwice(List<JsonNode> ledger) {
        assertThat(facts.uses.values()).contains(1).allMatch(successes -> successes <= 1);
        assertThat(ledger.stream()
                        .filter(entry -> Set.of("oauth.token_issued", "oauth.token_refreshed")
                                .contains(entry.required("type").asString()))
                        .map(entry -> entry.requiredAt("/context/request_id").asString())
                        .filter(request -> request.startsWith(Traffic.USE)))
                .hasSizeGreaterThanOrEqualTo(Collections.frequency(facts.uses.values(), 1))
                .doesNotHaveDuplicates();
    }

    private void assertNothingRevokedWorks() {
        assertThat(facts.revoked)
                .isNotEmpty()
                .allSatisfy(revoked -> assertThat(cluster.nodes)
                        .as(revoked.kind())
                        .noneMatch(node -> revoked.works().test(node.http())));
    }

    /** A rebuild verifies each chain first, the organization's too, and names one that fails. */
    private void assertEveryChainVerifiesAndARebuildChangesNothing() throws SQLException {
        Http operator = cluster.http().bearer(cluster.firstRun("operator_key"));
        for (String tenant : List.of("default", "system")) {
            assertThat(operator.with("X-Tenant-ID", tenant)
                            .get("/api/v1/audit/verify")
                            .text("/data/valid"))
                    .isEqualTo("true");
        }
        List<String> before = Dump.projections(cluster.database());
        TestRebuilds.ofEverything(operator);
        assertThat(Dump.projections(cluster.database())).isEqualTo(before);
    }

    private void report(Mischief mischief, Followers followers, int entries) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "Seed %d, %d nodes, faults: %s".formatted(SEED, NODES, mischief.done),
                "%s requests answered and %s not; %d entries, %d of them promised to a client"
                        .formatted(facts.answered, facts.unanswered, entries, facts.positions.size()),
                "%d codes and refresh tokens, %d revocations, %s"
                        .formatted(facts.uses.size(), facts.revoked.size(), followers.summary())));
        mischief.firstRefusals.forEach(
                (fault, times) -> lines.add("503 at the start of " + fault + ": " + spread(times)));
        lines.add("503 after that: " + spread(mischief.laterRefusals));
        lines.add("From the database's return to a write on every node: " + spread(mischief.recoveries));
        Files.write(Path.of("target/faults.txt"), lines);
    }

    private static String spread(List<Long> millis) {
        List<Long> sorted = millis.stream().sorted().toList();
        return sorted.isEmpty()
                ? "none"
                : "median %d ms, at most %d".formatted(sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }
}
