package dev.gatebook.application.shared.ledger;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.tenancy.quota.WithinQuota;
import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.directory.user.UserDisabled;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The part of {@link LedgerContract} about transient records, and about when the work runs again. */
public abstract class RerunContract extends VaultContract {
    private static final TransientRecord<Integer> COUNTER =
            new TransientRecord<>("contract_counter", "one", Integer.class);

    private final AtomicInteger runs = new AtomicInteger();

    @Test
    void aRequirementIsCheckedAtTheCommit() {
        LedgerProbe probe = newTenant();
        UserId user = probe.user();
        assertRefused(
                "unmet",
                () -> probe.run(transaction -> {
                    transaction.require(new UserPrecondition.Active(user), LedgerProbe.UNMET);
                    onFirstRun(() -> probe.send(new ChangeUserState(user, UserState.DISABLED)));
                }));
    }

    @Test
    void theWorkRunsAgainWhenARecordThatItReadHasChanged() {
        LedgerProbe probe = newTenant();
        probe.run(transaction -> {
            increment(transaction);
            onFirstRun(() -> probe.run(RerunContract::increment));
        });
        assertThat(counter(probe)).isEqualTo(2);
        assertThat(runs).hasValue(2);
    }

    @Test
    void aChangedReadCountsBeforeAnUnmetRequirement() {
        LedgerProbe probe = newTenant();
        probe.run(transaction -> {
            if (transaction.transients().read(COUNTER) == null) {
                transaction.require(new Never(), LedgerProbe.UNMET);
            }
            onFirstRun(() -> probe.run(RerunContract::increment));
        });
        assertThat(runs).hasValue(2);
    }

    @Test
    void theWorkRunsAgainWhenItsStreamHasMovedOn() {
        LedgerProbe probe = newTenant();
        UserId user = probe.user();
        Command disable = new ChangeUserState(user, UserState.DISABLED);
        probe.run(transaction -> {
            transaction.send(disable);
            onFirstRun(() -> probe.send(disable));
        });
        assertThat(probe.events(UserDisabled.class)).hasSize(1);
        assertThat(runs.get()).isGreaterThan(1);
    }

    @Test
    void theWorkRunsAgainWhenWhatItDependsOnHasChanged() {
        LedgerProbe probe = newTenant();
        probe.run(transaction -> {
            transaction.dependOn(new WithinQuota.OfUsers(probe.tenant, runs.get()));
            increment(transaction);
            onFirstRun(probe::user);
        });
        assertThat(runs).hasValue(2);
        assertThat(counter(probe)).isEqualTo(1);
    }

    @Test
    void parallelWritesLoseNoUpdate() {
        LedgerProbe probe = newTenant();
        Flux.range(0, 12)
                .flatMap(turn -> probe.ledger.run(probe.origin(), RerunContract::increment))
                .blockLast();
        assertThat(counter(probe)).isEqualTo(12);
    }

    @Test
    void aRecordIsGoneOnceItHasExpiredOrIsRemoved() {
        LedgerProbe probe = newTenant();
        probe.run(transaction -> transaction.transients().put(COUNTER, 7, Instant.EPOCH));
        assertThat(counter(probe)).isNull();
        probe.run(RerunContract::increment);
        assertThat(counter(probe)).isEqualTo(1);
        probe.run(transaction -> transaction.transients().remove(COUNTER));
        assertThat(counter(probe)).isNull();
    }

    @Test
    void aWriteReadsRecordsAsTheyWereBeforeIt() {
        LedgerProbe probe = newTenant();
        probe.run(transaction -> {
            increment(transaction);
            increment(transaction);
        });
        assertThat(counter(probe)).isEqualTo(1);
    }

    @Test
    void aSlowCallIsMadeOnceAndTheWorkRunsAgainWithItsAnswer() {
        LedgerProbe probe = newTenant();
        AtomicInteger calls = new AtomicInteger();
        CompletableFuture<String> reply = new CompletableFuture<>();
        String answer = probe.write(transaction -> {
            runs.incrementAndGet();
            LedgerProbe.createUser(transaction);
            try {
                return transaction.externalCall("call", () -> {
                    calls.incrementAndGet();
                    return Mono.fromFuture(reply);
                });
            } finally {
                reply.complete("answer");
            }
        });
        assertThat(answer).isEqualTo("answer");
        assertThat(calls).hasValue(1);
        assertThat(runs).hasValue(2);
        assertThat(probe.events(UserCreated.class)).hasSize(1);
    }

    private void onFirstRun(Runnable otherRequest) {
        if (runs.getAndIncrement() == 0) {
            otherRequest.run();
        }
    }

    static void increment(LedgerTransaction transaction) {
        transaction
                .transients()
                .put(
                        COUNTER,
                        Objects.requireNonNullElse(transaction.transients().read(COUNTER), 0) + 1,
                        FAR_OFF);
    }

    static Integer counter(LedgerProbe probe) {
        return probe.transients.peek(probe.tenant, COUNTER).block();
    }
}
