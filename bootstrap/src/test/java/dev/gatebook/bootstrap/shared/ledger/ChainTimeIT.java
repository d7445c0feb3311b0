package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.application.controlplane.provisioning.SagaDriver;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.shared.id.ChainId;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a chain whose time is ahead of the clock does to the work around it. */
class ChainTimeIT {
    private static final Instant FUTURE = Instant.parse("2099-01-01T00:00:00Z");

    private final TestServer server = TestServer.shared();
    private final Writes ahead = new Writes(server.newTenant());

    @BeforeEach
    void moveAhead() {
        server.sql("UPDATE chains SET occurred_at = ? WHERE id = ? RETURNING 1", FUTURE, ahead.chain());
    }

    @Test
    void anotherChainInTheSameBatchKeepsToTheClock() throws SQLException {
        Writes other = new Writes(server.newTenant());
        List<CompletableFuture<Void>> pending = new ArrayList<>();
        CountDownLatch prepared = new CountDownLatch(20);
        try (Connection head = ahead.holdHead()) {
            pending.add(ahead.run("first", transaction -> ahead.createUser(transaction, "first@example.com"))
                    .toFuture());
            ahead.awaitBlockedWriter();
            for (int index = 0; index < 20; index++) {
                Writes target = index % 2 == 0 ? ahead : other;
                String email = index + "@example.com";
                // All have one home chain, and so one lane.
                pending.add(ahead.run("batch", transaction -> {
                            target.createUser(transaction.on(target.chain()), email);
                            prepared.countDown();
                        })
                        .toFuture());
            }
            await().until(() -> prepared.getCount() == 0);
            head.commit();
        }
        pending.forEach(CompletableFuture::join);

        assertThat(times(ahead)).hasSize(11).containsOnly(FUTURE);
        assertThat(times(other)).hasSize(10).allMatch(FUTURE::isAfter);
        assertThat(other.tenant().admin().get("/api/v1/audit/verify").text("/data/valid"))
                .isEqualTo("true");
    }

    @Test
    void oneRequestsEventsHaveOneTimeOnAllItsChains() {
        Writes other = new Writes(server.newTenant());

        other.run("both", transaction -> {
                    other.createUser(transaction, "ada@example.com");
                    ahead.createUser(transaction.on(ahead.chain()), "ada@example.com");
                })
                .block();

        assertThat(times(other)).isEqualTo(times(ahead)).containsExactly(FUTURE);
    }

    @Test
    void aJobIsDueByTheClock() {
        ChainId organization = ChainId.of(server.firstRun("organization_id"));
        await().until(() -> jobs().isEmpty());

        ahead.run("job", transaction -> {
                    ahead.createUser(transaction, "ada@example.com");
                    transaction
                            .on(organization)
                            .enqueue(SagaDriver.KIND, () -> ahead.chain().value() + " wfl_none");
                })
                .block();

        await().untilAsserted(() -> assertThat(jobs()).isEmpty());
    }

    private List<String> jobs() {
        return server.sql("SELECT execution_time FROM jobs WHERE strpos(task_instance, ?) > 0", ahead.chain());
    }

    private static List<Instant> times(Writes writes) {
        return writes.tenant().entries("type=user.created").stream()
                .map(entry -> Instant.parse(entry.get("occurred_at").asString()))
                .toList();
    }
}
