package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.oauth.token.TokenRequestFailed;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.TenantSuspended;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** The ledger writer's invariants on order, atomicity and guards. */
class WritePathIT {
    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();
    private final Writes writes = new Writes(tenant);

    @Test
    void anAnswerWaitsForTheCommit() throws Exception {
        CompletableFuture<Reply> created;
        try (Connection head = writes.holdHead()) {
            created = CompletableFuture.supplyAsync(
                    () -> tenant.admin().post("/api/v1/users", "{'email':'ada@example.com'}"));
            writes.awaitBlockedWriter();
            assertThat(created).isNotDone();
            head.commit();
        }

        assertThat(List.of(created.get().expect(201).id()))
                .isEqualTo(server.sql("SELECT id FROM users WHERE tenant_id = ?", tenant.id()));
    }

    @Test
    void commitsAreSynchronousEvenWhereTheDatabaseSaysOtherwise() throws SQLException {
        DatabaseAddress address = DatabaseAddress.parse(TestPostgres.newDatabase());
        try (Connection connection = address.dataSource().getConnection()) {
            Jdbc.update(connection, "ALTER DATABASE " + address.database() + " SET synchronous_commit = off");
        }
        try (Database database = Database.open(address)) {
            assertThat(Jdbc.list(database, "SHOW synchronous_commit", row -> row.getString(1)))
                    .containsExactly("on");
        }
    }

    @Test
    void aReaderThatFollowsParallelWritersMissesNothing() {
        TestApp app = tenant.app("m2m");
        CompletableFuture<?> load = CompletableFuture.runAsync(() -> Parallel.times(16, index -> {
            for (int round = 0; round < 25; round++) {
                app.clientCredentials().expect(200);
            }
            return true;
        }));
        List<JsonNode> seen = new ArrayList<>();
        String cursor = "";
        while (seen.size() < 404 && !load.isCompletedExceptionally()) {
            Reply page = tenant.admin()
                    .get("/api/v1/audit/events?order=asc&cursor=" + cursor)
                    .expect(200);
            page.data().forEach(seen::add);
            cursor = page.text("/meta/next_cursor");
        }
        load.join();

        assertThat(seen)
                .extracting(entry -> entry.get("position").asInt())
                .isEqualTo(IntStream.rangeClosed(1, 404).boxed().toList());
        assertThat(seen)
                .extracting(entry -> Instant.parse(entry.get("occurred_at").asString()))
                .isSorted();
        assertThat(tenant.admin().get("/api/v1/audit/verify").data().toString())
                .isEqualTo("{\"valid\":true,\"entries\":404,\"first_bad_position\":null}");
    }

    @Test
    void aDetourIsTakenOnceAndRepeatsTheWorkOnlyIfItMustWait() {
        AtomicInteger runs = new AtomicInteger();
        AtomicInteger calls = new AtomicInteger();
        CompletableFuture<String> slow = new CompletableFuture<>();
        CompletableFuture<Void> done = writes.run("detours", transaction -> {
                    runs.incrementAndGet();
                    String name = transaction.externalCall("quick", () -> Mono.just("ada" + calls.incrementAndGet()));
                    writes.createUser(
                            transaction, name + transaction.externalCall("slow", () -> Mono.fromFuture(slow)));
                })
                .toFuture();
        await().until(() -> slow.getNumberOfDependents() > 0);
        slow.complete("@example.com");
        done.join();

        assertThat(calls).hasValue(1);
        assertThat(runs).hasValueBetween(1, 2);
        assertThat(tenant.onlyEntry("user.created").toString()).contains("ada1@example.com");

        runs.set(0);
        writes.run(
                        "quick",
                        transaction -> writes.createUser(
                                transaction,
                                runs.incrementAndGet()
                                        + transaction.externalCall("quick", () -> Mono.just("@example.com"))))
                .block();
        assertThat(runs).hasValue(1);
    }

    @Test
    void timeNeverGoesBackEvenIfTheClockDoes() {
        server.sql("UPDATE chains SET occurred_at = '2099-01-01Z' WHERE id = ? RETURNING 1", tenant.id());

        tenant.user("ada@example.com");

        assertThat(tenant.onlyEntry("user.created").get("occurred_at").asString())
                .isEqualTo("2099-01-01T00:00:00Z");
    }

    @Test
    void fiveHundredCommandsAreOneAppendOrNone() {
        Consumer<LedgerTransaction> bulk = transaction ->
                IntStream.range(0, 500).forEach(index -> writes.createUser(transaction, index + "@example.com"));

        assertThatThrownBy(() -> writes.run(
                                "refused",
                                bulk.andThen(transaction -> transaction.require(
                                        new UserPrecondition.Active(new UserId("usr_none")), User.NOT_FOUND)))
                        .block())
                .isSameAs(User.NOT_FOUND);
        assertThatThrownBy(() -> writes.run("thrown", bulk.andThen(transaction -> Email.parse("email", "bad")))
                        .block())
                .isInstanceOf(Refusal.class);
        writes.run("bulk", bulk).block();

        List<JsonNode> entries = tenant.entries("type=user.created");
        assertThat(entries).hasSize(500);
        assertThat(entries.stream()
                        .map(entry -> entry.at("/context/request_id").asString() + entry.get("occurred_at"))
                        .distinct())
                .hasSize(1);
        assertThat(entries.get(499).get("position").asInt()).isEqualTo(503);
    }

    @Test
    void aRequestThatTheDatabaseRejectsDoesNotFailItsNeighbours() throws SQLException {
        List<CompletableFuture<Void>> pending = new ArrayList<>();
        CountDownLatch prepared = new CountDownLatch(21);
        try (Connection head = writes.holdHead()) {
            for (int index = 0; index < 21; index++) {
                String email = index == 10 ? "nul\0@example.com" : index + "@example.com";
                pending.add(writes.run("batch", transaction -> {
                            writes.createUser(transaction, email);
                            prepared.countDown();
                        })
                        .toFuture());
            }
            writes.awaitBlockedWriter();
            await().until(() -> prepared.getCount() == 0);
            head.commit();
        }
        await().until(() -> pending.stream().allMatch(Future::isDone));

        assertThat(pending)
                .filteredOn(CompletableFuture::isCompletedExceptionally)
                .containsExactly(pending.get(10));
        assertThat(tenant.admin().get("/api/v1/audit/verify").data().toString())
                .contains("\"valid\":true,\"entries\":23");
    }

    @Test
    void writesThatSpanTwoChainsInOppositeOrderAllCommit() {
        Writes other = new Writes(server.newTenant());

        Parallel.times(20, index -> {
            Writes first = index % 2 == 0 ? writes : other;
            Writes second = index % 2 == 0 ? other : writes;
            return first.run("both", transaction -> {
                        first.createUser(transaction, index + "@example.com");
                        second.createUser(transaction.on(second.chain()), index + "@example.com");
                    })
                    .block();
        });

        for (Writes each : List.of(writes, other)) {
            assertThat(each.tenant().admin().get("/api/v1/audit/verify").data().toString())
                    .contains("\"valid\":true,\"entries\":23");
        }
    }

    /** The rows change behind the caches' backs, so only the check under the lock can notice. */
    @ParameterizedTest
    @CsvSource({
        "users SET state = 'disabled' WHERE tenant_id, invalid_grant",
        "sessions SET state = 'revoked' WHERE tenant_id, invalid_grant",
        "applications SET state = 'disabled' WHERE tenant_id, invalid_client",
        "tenants SET state = 'suspended' WHERE id, tenant_not_active"
    })
    void noTokenIsIssuedOnceItsUserSessionApplicationOrTenantHasEnded(String change, String error) throws Exception {
        tenant.user("ada@example.com");
        TestApp app = tenant.app("spa");
        String token = app.tokens("ada@example.com").text("/refresh_token");
        CompletableFuture<Reply> refresh;
        try (Connection head = writes.holdHead()) {
            refresh = CompletableFuture.supplyAsync(() -> app.refresh(token));
            writes.awaitBlockedWriter();
            Jdbc.update(head, "UPDATE " + change + " = ?", tenant.id());
            head.commit();
        }

        assertThat(refresh.get().error()).isEqualTo(error);
        assertThat(server.sql(
                        "SELECT 1 FROM events WHERE chain_id = ? AND type = 'oauth.token_refreshed'", tenant.id()))
                .isEmpty();
    }

    @Test
    void aFullQueueAnswers503AndLosesNothingThatItTook() throws SQLException {
        TestApp app = tenant.app("m2m");
        List<CompletableFuture<Void>> pending = new ArrayList<>();
        try (Connection head = writes.holdHead()) {
            while (pending.stream().noneMatch(CompletableFuture::isCompletedExceptionally)) {
                CountDownLatch prepared = new CountDownLatch(200);
                for (int index = 0; index < 200; index++) {
                    pending.add(writes.run("flood", transaction -> {
                                transaction.record(new TokenRequestFailed(null, null, null, "invalid_request", null));
                                prepared.countDown();
                            })
                            .toFuture());
                }
                await().pollDelay(Duration.ofMillis(10)).until(() -> prepared.getCount() == 0);
            }
            assertThat(app.clientCredentials()
                            .expect(503, "temporarily_unavailable")
                            .header("Retry-After"))
                    .isEqualTo("1");
            head.commit();
        }
        await().until(() -> pending.stream().allMatch(Future::isDone));

        assertThat(server.sql("SELECT 1 FROM events WHERE chain_id = ? AND request_id = 'flood'", tenant.id()))
                .hasSize((int) pending.stream()
                        .filter(write -> !write.isCompletedExceptionally())
                        .count());
    }

    @Test
    void aTenantsStateDoesNotChangeWhileItsHeadIsHeld() throws SQLException {
        ChainId organization = ChainId.of(server.firstRun("organization_id"));
        String state = "SELECT state FROM tenants WHERE id = ?";
        CompletableFuture<Void> change;
        try (Connection head = writes.holdHead()) {
            change = writes.run(
                            "state",
                            transaction -> transaction
                                    .on(organization)
                                    .record(new TenantSuspended(
                                            writes.chain(), new Personal<>(Owner.TENANT, ""), true)))
                    .toFuture();
            writes.awaitBlockedWriter();

            assertThat(server.sql(state, tenant.id())).containsExactly("active");
            head.commit();
        }
        change.join();
        assertThat(server.sql(state, tenant.id())).containsExactly("suspended");
    }
}
