package dev.gatebook.persistence.shared.ledger;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.persistence.permissions.model.RelationStore;
import dev.gatebook.persistence.shared.transientstate.TransientRecordStore;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.writer.Conflict;
import dev.gatebook.persistence.shared.writer.LedgerWriter;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.axonframework.messaging.unitofwork.DefaultUnitOfWork;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Runs each request's work in one Axon unit of work, hands the result to the writer, and retries after a conflict. */
@Component
public class AxonLedger implements Ledger, AutoCloseable {
    // Each round of conflicts has a winner, so this many writes may contend for one thing.
    private static final int MAX_TRIES = 200;

    private final Aggregates aggregates;
    private final LedgerWriter writer;
    private final KeyStore keys;
    private final TransientRecordStore slots;
    private final RelationStore relations;
    private final Mint mint;
    private final Clock clock;
    private final ExecutorService workers;

    AxonLedger(
            Aggregates aggregates,
            LedgerWriter writer,
            KeyStore keys,
            TransientRecordStore slots,
            RelationStore relations,
            Mint mint,
            Clock clock) {
        this.aggregates = aggregates;
        this.writer = writer;
        this.keys = keys;
        this.slots = slots;
        this.relations = relations;
        this.mint = mint;
        this.clock = clock;
        int threads = Math.max(4, Runtime.getRuntime().availableProcessors());
        this.workers = new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                writer.backlog(),
                new CustomizableThreadFactory("ledger-work-"),
                // The default exception describes the pool and the stack, which is a fifth of what a refusal costs.
                (task, pool) -> {
                    throw LedgerWriter.OVERLOADED;
                });
    }

    @Override
    public <T> Mono<T> write(Origin origin, Function<LedgerTransaction, T> work) {
        // A client that hangs up must not cancel a write in mid-commit.
        return Mono.fromFuture(() -> new Tries<>(origin, work).start(), true);
    }

    @Override
    public void close() throws InterruptedException {
        workers.shutdown();
        workers.awaitTermination(10, TimeUnit.SECONDS);
    }

    private final class Tries<T> {
        private final Origin origin;
        private final Function<LedgerTransaction, T> work;
        private final CompletableFuture<T> answer = new CompletableFuture<>();
        private final Map<Object, Object> detours = new HashMap<>();
        private int count;

        Tries(Origin origin, Function<LedgerTransaction, T> work) {
            this.origin = origin;
            this.work = work;
        }

        CompletableFuture<T> start() {
            schedule();
            return answer;
        }

        private void schedule() {
            try {
                workers.execute(this::tryOnce);
            } catch (Refusal full) {
                answer.completeExceptionally(full);
            }
        }

        @SuppressWarnings("FutureReturnValueIgnored") // The callback reports every outcome through the answer.
        private void tryOnce() {
            Draft draft = new Draft(origin, keys, count++ == 0, detours);
            try {
                T result = inUnitOfWork(draft);
                if (draft.hasUnconfirmedNoOp()) {
                    schedule();
                } else {
                    writer.submit(draft.append).whenComplete((position, failure) -> {
                        if (failure == null) {
                            succeed(draft, position, result);
                        } else {
                            fail(draft, failure);
                        }
                    });
                }
            } catch (PendingExternalCall detour) {
                count--;
                detour.answer.whenComplete((found, failure) -> {
                    if (failure == null) {
                        detours.put(detour.key, found);
                        schedule();
                    } else {
                        answer.completeExceptionally(failure);
                    }
                });
            } catch (Throwable failure) {
                fail(draft, failure);
            }
        }

        private T inUnitOfWork(Draft draft) {
            LedgerTransaction write = new DraftTransaction(
                    draft, aggregates, slots, relations, mint, clock, origin.chain(), origin.actor());
            UnitOfWork<?> unit = DefaultUnitOfWork.startAndGet(null);
            T result;
            try {
                result = work.apply(write);
            } catch (Throwable failure) {
                unit.rollback(failure);
                throw failure;
            }
            unit.commit();
            if (draft.append.hasEffect()) {
                origin.request().hasEffectIn(write);
            }
            return result;
        }

        private void succeed(Draft draft, Optional<String> position, T result) {
            draft.loans.forEach(loan -> loan.giveBack().run());
            position.ifPresent(origin.request()::wroteUpTo);
            answer.complete(result);
        }

        /** A refusal that a cached aggregate had a part in is confirmed against the stored streams. */
        private void fail(Draft draft, Throwable failure) {
            boolean doubtful = failure instanceof Refusal && !Refusal.isOutage(failure) && draft.usedCache();
            if (!doubtful && !(failure instanceof Conflict)) {
                answer.completeExceptionally(failure);
            } else if (count < MAX_TRIES) {
                schedule();
            } else {
                answer.completeExceptionally(LedgerWriter.OVERLOADED);
            }
        }
    }
}
