package dev.gatebook.application.shared.ledger;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Owner;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.axonframework.messaging.unitofwork.DefaultUnitOfWork;
import org.axonframework.messaging.unitofwork.UnitOfWork;

/** One try at a write: what it depends on, and what it will change. */
final class InMemoryDraft {
    /** Leaves the work, so that it runs again with the answer to a slow call. */
    static final class Waiting extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final transient Object key;
        final transient CompletableFuture<?> answer;

        Waiting(Object key, CompletableFuture<?> answer) {
            super(null, null, false, false);
            this.key = key;
            this.answer = answer;
        }
    }

    record Staged(ChainId chain, Actor actor, String stream, long sequence, DomainEvent event) {}

    private record Pending(ChainId chain, Consumer<InMemoryChain> change) {}

    final InMemoryLedger ledger;
    final Origin origin;
    final Map<Object, Object> externalAnswers;
    final List<ChainId> opened = new ArrayList<>();
    final List<Staged> events = new ArrayList<>();
    final List<BooleanSupplier> dependencies = new ArrayList<>();
    /** Each throws its refusal unless it is met. */
    final List<Runnable> requirements = new ArrayList<>();

    final Set<Map.Entry<ChainId, Owner>> newKeys = new HashSet<>();
    final Set<ChainId> checked = new HashSet<>();
    boolean queuesJob;
    private final List<Pending> changes = new ArrayList<>();
    private Instant recordedAt;

    InMemoryDraft(InMemoryLedger ledger, Origin origin, Map<Object, Object> externalAnswers) {
        this.ledger = ledger;
        this.origin = origin;
        this.externalAnswers = externalAnswers;
    }

    <T> T fill(Function<LedgerTransaction, T> work) {
        LedgerTransaction transaction = new InMemoryTransaction(this, origin.chain(), origin.actor());
        UnitOfWork<?> unit = DefaultUnitOfWork.startAndGet(null);
        T result;
        try {
            result = work.apply(transaction);
        } catch (RuntimeException | Error failure) {
            unit.rollback(failure);
            throw failure;
        }
        unit.commit();
        if (queuesJob || !events.isEmpty()) {
            origin.request().report().effects().attemptedIn(transaction);
        }
        return result;
    }

    void change(ChainId chain, Consumer<InMemoryChain> change) {
        changes.add(new Pending(chain, change));
    }

    /** The chain that the write starts from counts only if the write has to lock it. */
    Stream<ChainId> chainsThatMustBeOpen() {
        return Stream.concat(
                Stream.concat(checked.stream(), changes.stream().map(Pending::chain))
                        .filter(origin.chain()::equals),
                events.stream().map(Staged::chain));
    }

    /** False if a stream has moved on since its aggregate was loaded. */
    boolean applyTo(Function<ChainId, InMemoryChain> chains) {
        Instant now = ledger.clock.instant();
        for (Staged staged : events) {
            InMemoryChain chain = chains.apply(staged.chain());
            if (staged.stream() != null && chain.stream(staged.stream()).size() != staged.sequence()) {
                return false;
            }
            chain.entries.add(new InMemoryLedger.Entry(now, staged.actor(), staged.stream(), staged.event()));
            recordedAt = now;
        }
        changes.forEach(pending -> pending.change().accept(chains.apply(pending.chain())));
        return true;
    }

    void report(ToIntFunction<ChainId> heads) {
        if (!events.isEmpty()) {
            ChainId last = events.get(events.size() - 1).chain();
            origin.request().report().ledgerPosition().set(Freshness.position(last, heads.applyAsInt(last)));
        }
    }

    Instant recordedAt() {
        return requireNonNull(recordedAt, "a committed event");
    }
}
