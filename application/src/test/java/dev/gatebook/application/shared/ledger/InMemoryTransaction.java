package dev.gatebook.application.shared.ledger;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import reactor.core.publisher.Mono;

/** A draft as use cases see it, addressed to one chain by one actor. */
record InMemoryTransaction(InMemoryDraft draft, ChainId chain, Actor actor)
        implements LedgerTransaction, TransientChanges {
    @Override
    public Origin origin() {
        return new Origin(draft.origin.request(), chain, actor);
    }

    @Override
    public LedgerTransaction on(ChainId other) {
        return new InMemoryTransaction(draft, other, actor);
    }

    @Override
    public LedgerTransaction as(Actor other) {
        return new InMemoryTransaction(draft, chain, other);
    }

    @Override
    public void openChain() {
        draft.opened.add(chain);
    }

    @Override
    public void closeChain() {
        draft.change(chain, state -> state.closed = true);
    }

    @Override
    public void send(Command command) {
        InMemoryAggregates.ALL.dispatch(command, this);
    }

    @Override
    public <R> R decide(Decision<R> command) {
        return command.outcomeType().cast(requireNonNull(InMemoryAggregates.ALL.dispatch(command, this)));
    }

    @Override
    public void record(DomainEvent event) {
        InMemoryAggregates.ALL.publish(event, this);
    }

    @Override
    public void require(Precondition precondition, Refusal otherwise) {
        draft.checked.add(chain);
        BooleanSupplier holds = draft.ledger.check(chain, precondition);
        draft.requirements.add(() -> {
            if (!holds.getAsBoolean()) {
                throw otherwise;
            }
        });
    }

    @Override
    public void dependOn(Precondition precondition) {
        draft.checked.add(chain);
        draft.dependencies.add(draft.ledger.check(chain, precondition));
    }

    @Override
    public VaultChanges vault() {
        return new InMemoryVaultChanges(draft, chain);
    }

    @Override
    public TransientChanges transients() {
        return this;
    }

    @Override
    public <T> T await(Mono<T> read) {
        return requireNonNull(read.block());
    }

    @Override
    @SuppressWarnings("unchecked") // It is the answer to the same call.
    public <T> T externalCall(Object key, Supplier<Mono<T>> call) {
        if (!draft.externalAnswers.containsKey(key)) {
            CompletableFuture<T> asked = Mono.defer(call).single().toFuture();
            if (!asked.isDone() || asked.isCompletedExceptionally()) {
                throw new InMemoryDraft.Waiting(key, asked);
            }
            draft.externalAnswers.put(key, asked.join());
        }
        return (T) draft.externalAnswers.get(key);
    }

    @Override
    public void enqueue(JobKind kind, Value subject) {
        String job = kind.value() + " " + subject.value();
        draft.queuesJob = true;
        draft.change(chain, state -> state.jobs.add(job));
    }

    @Override
    public Supplier<Instant> recordedAt() {
        return draft::recordedAt;
    }

    @Override
    public <T> T read(TransientRecord<T> entry) {
        draft.checked.add(chain);
        InMemoryChain.Row seen = draft.ledger.row(chain, entry);
        draft.dependencies.add(() -> Objects.equals(
                InMemoryChain.Row.versionOf(draft.ledger.row(chain, entry)), InMemoryChain.Row.versionOf(seen)));
        return InMemoryChain.Row.valueOf(seen, entry.type(), draft.ledger.clock.instant());
    }

    @Override
    public <T> void put(TransientRecord<T> entry, T value, Instant expiresAt) {
        draft.change(
                chain,
                state -> state.rows.put(
                        InMemoryChain.keyOf(entry), new InMemoryChain.Row(value, expiresAt, UUID.randomUUID())));
    }

    @Override
    public void remove(TransientRecord<?> entry) {
        draft.change(chain, state -> state.rows.remove(InMemoryChain.keyOf(entry)));
    }
}
