package dev.gatebook.application.shared.ledger;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * The ledger without a database. It runs the real aggregates, and {@link LedgerContract} holds it to PostgreSQL's behaviour.
 * It has no hash chain, no cache and no unique index, and it queues jobs without running them.
 */
public final class InMemoryLedger implements Ledger, TransientRecords, Vault {
    private static final int MAX_TRIES = 200;

    /** The stream is null for an event of no aggregate. */
    public record Entry(Instant at, Actor actor, String stream, DomainEvent event) {}

    private final Map<ChainId, InMemoryChain> chains = new LinkedHashMap<>();
    private final Map<Class<?>, BiPredicate<ChainId, Precondition>> meanings = new HashMap<>();
    private final AtomicReference<Runnable> rival = new AtomicReference<>();
    final Clock clock;

    public InMemoryLedger(Clock clock) {
        this.clock = clock;
        define(Never.class, (chain, never) -> false);
    }

    /** Says when a type of precondition holds. A write that names any other type fails. */
    public <P extends Precondition> void define(Class<P> type, BiPredicate<ChainId, P> holds) {
        meanings.put(type, (chain, precondition) -> holds.test(chain, type.cast(precondition)));
    }

    /** Runs once, after the next write has decided and before it commits. This is how a test loses a race on purpose. */
    public void beforeNextCommit(Runnable otherRequest) {
        rival.set(otherRequest);
    }

    @Override
    public <T> Mono<T> write(Origin origin, Function<LedgerTransaction, T> work) {
        return Mono.fromFuture(
                () -> CompletableFuture.supplyAsync(
                        () -> untilCommitted(origin, work), Schedulers.boundedElastic()::schedule),
                true);
    }

    @Override
    public <T> Mono<T> peek(ChainId chain, TransientRecord<T> entry) {
        return Mono.fromSupplier(() -> InMemoryChain.Row.valueOf(row(chain, entry), entry.type(), clock.instant()));
    }

    @Override
    public Mono<Secret> reveal(ChainId chain, VaultRef ref) {
        return Mono.fromSupplier(() -> read(chain, state -> state.secret(ref)));
    }

    /** Oldest first. What a destroyed key protected is erased. */
    public List<Entry> entries(ChainId chain) {
        return read(chain, state -> List.copyOf(state.entries));
    }

    public <E> List<E> events(ChainId chain, Class<E> type) {
        return entries(chain).stream()
                .map(Entry::event)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public synchronized List<ChainId> chains() {
        return List.copyOf(chains.keySet());
    }

    /** Each is its kind and its subject, with a space between them. */
    public List<String> jobs(ChainId chain) {
        return read(chain, state -> List.copyOf(state.jobs));
    }

    /** A hash that differs from chain to chain, and keeps no secret. */
    public static Fingerprints fingerprints(ChainId chain) {
        return value -> new Fingerprint(
                UUID.nameUUIDFromBytes((chain.value() + " " + value.value()).getBytes(StandardCharsets.UTF_8))
                        .toString());
    }

    Set<Class<?>> knownPreconditions() {
        return Set.copyOf(meanings.keySet());
    }

    BooleanSupplier check(ChainId chain, Precondition precondition) {
        BiPredicate<ChainId, Precondition> meaning = meanings.get(precondition.getClass());
        if (meaning == null) {
            throw new IllegalStateException(
                    "Nothing checks the precondition " + precondition.getClass().getName());
        }
        return () -> meaning.test(chain, precondition);
    }

    InMemoryChain.Row row(ChainId chain, TransientRecord<?> entry) {
        return read(chain, state -> state.rows.get(InMemoryChain.keyOf(entry)));
    }

    synchronized <T> T read(ChainId chain, Function<InMemoryChain, T> part) {
        return part.apply(chains.getOrDefault(chain, new InMemoryChain()));
    }

    private <T> T untilCommitted(Origin origin, Function<LedgerTransaction, T> work) {
        Map<Object, Object> externalAnswers = new HashMap<>();
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            InMemoryDraft draft = new InMemoryDraft(this, origin, externalAnswers);
            try {
                T result = draft.fill(work);
                Optional.ofNullable(rival.getAndSet(null)).ifPresent(Runnable::run);
                if (commit(draft)) {
                    return result;
                }
            } catch (InMemoryDraft.Waiting waiting) {
                externalAnswers.put(waiting.key, waiting.answer.join());
            }
        }
        throw Refusal.unavailable("The write met a conflict each time.");
    }

    /** False after a conflict. The changes are made on copies, so that a failure among them leaves nothing. */
    private synchronized boolean commit(InMemoryDraft draft) {
        if (draft.chainsThatMustBeOpen().anyMatch(chain -> read(chain, state -> state.closed))) {
            throw CLOSED;
        }
        if (!draft.dependencies.stream().allMatch(BooleanSupplier::getAsBoolean)) {
            return false;
        }
        draft.requirements.forEach(Runnable::run);
        Map<ChainId, InMemoryChain> changed = new LinkedHashMap<>();
        draft.opened.forEach(chain -> changed.put(chain, new InMemoryChain()));
        if (draft.opened.stream().anyMatch(chains::containsKey)
                || !draft.applyTo(chain -> changed.computeIfAbsent(
                        chain,
                        id -> requireNonNull(chains.get(id), "an open chain").copy()))) {
            return false;
        }
        changed.values().forEach(InMemoryChain::eraseWhatHasNoKey);
        chains.putAll(changed);
        draft.report(chain -> read(chain, state -> state.entries.size()));
        return true;
    }
}
