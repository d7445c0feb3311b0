package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.time.Instant;
import java.util.function.Supplier;
import reactor.core.publisher.Mono;

/** One request's changes, gathered for a single commit. Its methods may block. */
public interface LedgerTransaction {
    Origin origin();

    /** The same write, addressed to another chain. */
    LedgerTransaction on(ChainId chain);

    /** The same write, with another actor. */
    LedgerTransaction as(Actor actor);

    /** Starts the chain and makes its keys. */
    void openChain();

    /** After this write, the chain takes no event. A write that starts from it, and reads or changes anything there, is refused too. */
    void closeChain();

    void send(Command command);

    <R> R decide(Decision<R> command);

    /** Appends an event that belongs to no aggregate. */
    void record(DomainEvent event);

    /** Refuses the whole write unless the precondition holds while the chain's head is locked. */
    void require(Precondition precondition, Refusal otherwise);

    /** For what the work has read: it runs again unless the precondition still holds at the commit. */
    void dependOn(Precondition precondition);

    VaultChanges vault();

    TransientChanges transients();

    /** Waits for a read that has a value and writes nothing. The commit does not depend on what it finds. */
    <T> T await(Mono<T> read);

    /**
     * The answer to a slow call, such as one to another server. Unless it answers at once, the work is given up, no
     * thread is held, and the work runs again. The key must be the same each time. If the call fails, so does the write.
     */
    <T> T externalCall(Object key, Supplier<Mono<T>> call);

    /** Queues a durable job for the write's chain. */
    void enqueue(JobKind kind, Value subject);

    /** The time of this write's events. The writer chooses it, so it can be asked for only after the commit. */
    Supplier<Instant> recordedAt();
}
