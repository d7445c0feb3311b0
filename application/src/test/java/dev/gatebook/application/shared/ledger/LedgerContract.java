package dev.gatebook.application.shared.ledger;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.testing.Samples;
import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.user.DeleteUser;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.directory.user.UserDisabled;
import dev.gatebook.domain.directory.user.UserEnabled;
import dev.gatebook.domain.directory.user.UserExported;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import reactor.core.publisher.Mono;

/** What a use case may expect of a {@link Ledger}. The in-memory one and PostgreSQL's both pass it. */
public abstract class LedgerContract extends RerunContract {
    private static final JobKind JOB = new JobKind("contract_job");

    private record Unknown(List<String> subjects) implements Precondition {}

    @TestFactory
    Stream<DynamicTest> preconditionsFollowTheEvents() {
        return PreconditionScenarios.ALL.entrySet().stream()
                .map(scenario -> DynamicTest.dynamicTest(
                        scenario.getKey(), () -> scenario.getValue().accept(newTenant())));
    }

    @Test
    void eventsAreStoredInOrderWithTheirActorsAndOneTime() {
        LedgerProbe probe = newTenant();
        UserId user = probe.user();
        int before = probe.entries(probe.tenant).size();
        Origin origin = probe.origin();

        Supplier<Instant> at = probe.ledger
                .write(origin, transaction -> {
                    transaction.send(new ChangeUserState(user, UserState.DISABLED));
                    transaction.as(Actor.user(user)).record(new UserExported(user));
                    transaction.send(new ChangeUserState(user, UserState.ACTIVE));
                    return transaction.recordedAt();
                })
                .block();

        assertThat(probe.entries(probe.tenant).subList(before, before + 3))
                .containsExactly(
                        new InMemoryLedger.Entry(at.get(), Actor.SYSTEM, user.value(), new UserDisabled(user)),
                        new InMemoryLedger.Entry(at.get(), Actor.user(user), null, new UserExported(user)),
                        new InMemoryLedger.Entry(at.get(), Actor.SYSTEM, user.value(), new UserEnabled(user)));
        assertThat(origin.request().report().ledgerPosition().get())
                .isEqualTo(Freshness.position(probe.tenant, before + 3));
    }

    @Test
    void aWriteCommitsEveryKindOfChange() {
        LedgerProbe probe = newTenant();
        probe.run(LedgerContract::changeEverything);
        assertThat(changesIn(probe)).containsExactly("event", "secret", "record", "job");
    }

    @Test
    void aWriteThatThrowsLeavesNothing() {
        LedgerProbe probe = newTenant();
        assertThatThrownBy(() -> probe.run(transaction -> {
                    changeEverything(transaction);
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");
        assertThat(changesIn(probe)).isEmpty();
    }

    @Test
    void anUnmetRequirementLeavesNothingAndTheFirstOneAnswers() {
        LedgerProbe probe = newTenant();
        assertRefused(
                "unmet",
                () -> probe.run(transaction -> {
                    changeEverything(transaction);
                    transaction.require(
                            new UserPrecondition.Exists(new UserId(Samples.id(UserId.PREFIX))), LedgerProbe.UNMET);
                    transaction.require(new Never(), Ledger.CLOSED);
                }));
        assertThat(changesIn(probe)).isEmpty();
    }

    @Test
    void anAggregatesRefusalLeavesNothing() {
        LedgerProbe probe = newTenant();
        assertRefused(
                "user_not_found",
                () -> probe.run(transaction -> {
                    UserId user = changeEverything(transaction);
                    transaction.send(new DeleteUser(
                            user, DeletionMode.NORMAL, null, transaction.vault().fingerprints()::of, false));
                    transaction.send(new ChangeUserState(user, UserState.DISABLED));
                }));
        assertThat(changesIn(probe)).isEmpty();
    }

    @Test
    void anUnknownPreconditionFailsTheWrite() {
        LedgerProbe probe = newTenant();
        assertThatThrownBy(() -> probe.run(transaction -> {
                    changeEverything(transaction);
                    transaction.dependOn(new Unknown(List.of()));
                }))
                .hasMessageContaining("Nothing checks");
        assertThat(changesIn(probe)).isEmpty();
    }

    @Test
    void aPreconditionDoesNotSeeItsOwnWrite() {
        LedgerProbe probe = newTenant();
        assertRefused(
                "unmet",
                () -> probe.run(transaction -> transaction.require(
                        new UserPrecondition.Exists(LedgerProbe.createUser(transaction)), LedgerProbe.UNMET)));
    }

    @Test
    void aFailedCallFailsTheWrite() {
        LedgerProbe probe = newTenant();
        assertRefused(
                "unmet",
                () -> probe.run(transaction -> {
                    changeEverything(transaction);
                    transaction.externalCall("call", () -> Mono.error(LedgerProbe.UNMET));
                }));
        assertThat(changesIn(probe)).isEmpty();
    }

    @Test
    void aJobThatIsWaitingIsNotQueuedAgain() {
        LedgerProbe probe = newTenant();
        for (String subject : List.of("one", "two", "one")) {
            probe.run(transaction -> transaction.enqueue(JOB, () -> subject));
        }
        assertThat(probe.takeJobs(probe.tenant, JOB)).containsExactlyInAnyOrder("one", "two");
    }

    @Test
    void aRequestsAdditionJoinsOnlyTheWritesThatHaveAnEffect() {
        LedgerProbe probe = newTenant();
        Origin origin = probe.origin();
        RequestEffects effects = origin.request().report().effects();
        effects.addToEach(LedgerContract::increment);
        probe.ledger
                .run(origin, transaction -> transaction.vault().keep(Owner.TENANT, new Secret("kept")))
                .block();
        assertThat(effects.mayHaveHappened()).isFalse();
        probe.ledger.run(origin, LedgerProbe::createUser).block();
        assertThat(effects.mayHaveHappened()).isTrue();
        assertThat(counter(probe)).isEqualTo(1);
    }

    @Test
    void aClosedChainTakesNoEventAndNoWriteThatStartsFromIt() {
        LedgerProbe probe = newTenant();
        TenantId other = new TenantId(Samples.id(TenantId.PREFIX));
        DomainEvent event = new UserExported(new UserId(Samples.id(UserId.PREFIX)));
        probe.run(transaction -> {
            transaction.on(other).openChain();
            transaction.on(other).record(event);
            transaction.on(other).closeChain();
        });

        assertRefused(
                Ledger.CLOSED.code(),
                () -> probe.run(transaction -> {
                    changeEverything(transaction);
                    transaction.on(other).record(event);
                }));
        assertRefused(
                Ledger.CLOSED.code(),
                () -> probe.ledger
                        .run(probe.origin().on(other), transaction -> increment(transaction))
                        .block());
        assertThat(probe.entries(other)).extracting(InMemoryLedger.Entry::event).containsExactly(event);
        assertThat(changesIn(probe)).isEmpty();
    }

    private static UserId changeEverything(LedgerTransaction transaction) {
        transaction.vault().keepUnlessKept(new VaultRef("vsc_contract"), Owner.TENANT, new Secret("kept"));
        increment(transaction);
        transaction.enqueue(JOB, () -> "subject");
        return LedgerProbe.createUser(transaction);
    }

    private static List<String> changesIn(LedgerProbe probe) {
        return Stream.of(
                        probe.events(UserCreated.class).isEmpty() ? null : "event",
                        probe.vault
                                                .reveal(probe.tenant, new VaultRef("vsc_contract"))
                                                .block()
                                        == null
                                ? null
                                : "secret",
                        counter(probe) == null ? null : "record",
                        probe.takeJobs(probe.tenant, JOB).isEmpty() ? null : "job")
                .filter(Objects::nonNull)
                .toList();
    }
}
