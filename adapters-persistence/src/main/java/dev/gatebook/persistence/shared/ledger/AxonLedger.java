package dev.gatebook.persistence.shared.ledger;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.writer.Conflict;
import dev.gatebook.persistence.shared.writer.LedgerWriter;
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
class AxonLedger implements Ledger, AutoCloseable {
    // Each round of conflicts has a winner, so this many writes may contend for one thing.
    private static final int MAX_TRIES = 200;

    private final DraftTransaction.Parts parts;
    private final LedgerWriter writer;
    private final KeyStore keys;

    private final ExecutorService workers;

    AxonLedger(DraftTransaction.Parts parts, LedgerWriter writer, KeyStore keys) {
        this.parts = parts;
        this.writer = writer;
        this.keys = keys;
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
        private final Map<Object, Object> externalAnswers = new HashMap<>();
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
            Draft draft = new Draft(origin, keys, count++ == 0, externalAnswers);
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
            } catch (PendingExternalCall pending) {
                count--;
                pending.answer.whenComplete((found, failure) -> {
                    if (failure == null) {
                        externalAnswers.put(pending.key, found);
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
            LedgerTransaction transaction = new DraftTransaction(draft, parts, origin.chain(), origin.actor());
            UnitOfWork<?> unit = DefaultUnitOfWork.startAndGet(null);
            T result;
            try {
                result = work.apply(transaction);
            } catch (Throwable failure) {
                unit.rollback(failure);
                throw failure;
            }
            unit.commit();
            if (draft.append.hasEffect()) {
                origin.request().report().effects().attemptedIn(transaction);
            }
            return result;
        }

        private void succeed(Draft draft, Optional<String> position, T result) {
            draft.loans.forEach(loan -> loan.giveBack().run());
            position.ifPresent(origin.request().report().ledgerPosition()::set);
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
