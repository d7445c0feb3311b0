package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.permissions.model.StoredRelations;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** One request's changes, gathered for a single commit. Its methods may block. */
public interface LedgerTransaction {
    /** The same write, addressed to another chain. */
    LedgerTransaction on(ChainId chain);

    /** The same write, with another actor. */
    LedgerTransaction as(Actor actor);

    /** Starts the chain and makes its keys. */
    void openChain();

    /** After this write, the chain takes no event, and no write that starts from it. */
    void closeChain();

    void send(Command command);

    <R> R decide(Decision<R> command);

    /** Appends an event that belongs to no aggregate. */
    void record(DomainEvent event);

    /** Refuses the whole write unless the guard holds while the chain's head is locked. */
    void require(Precondition guard, Refusal otherwise);

    Fingerprints fingerprints();

    /** The request's Accept-Language, if it comes from the person themselves and from no administrator. */
    @Nullable
    String ownLanguage();

    /** Makes the key for a new user's personal data. It is never made again, so erasure is final. */
    void createKeyFor(UserId user);

    /** Puts a secret in the vault under its owner's key. */
    VaultRef keep(Owner owner, Secret secret);

    /** Puts a secret in the vault under a fixed name, unless one is there. */
    void keepUnlessKept(VaultRef ref, Owner owner, Secret secret);

    /** Changes a secret in place, if it still exists. */
    void replace(VaultRef ref, Owner owner, Secret secret);

    void destroy(VaultRef secret);

    /** Removes every secret under the owner's key, and keeps the key. */
    void destroySecretsOf(Owner owner);

    /** Erases all that the owner's key encrypts. */
    void destroyKey(Owner owner);

    /** Reads working state. The write runs again if the slot changes before the commit. */
    <T> @Nullable T read(TransientRecord<T> slot);

    <T> void put(TransientRecord<T> slot, T value, Instant expiresAt);

    void remove(TransientRecord<?> slot);

    /** Waits for a read that has a value and writes nothing. The commit does not depend on what it finds. */
    <T> T await(Mono<T> read);

    /**
     * The answer to a slow call, such as one to another server. Unless it answers at once, the work is given up, no
     * thread is held, and the work runs again. The key must be the same each time. If the call fails, so does the write.
     */
    <T> T detour(Object key, Supplier<Mono<T>> call);

    /** The permission graph as it is stored. The write runs again if what it read there changes before the commit. */
    StoredRelations relations();

    /** Queues a durable job for the write's chain. */
    void enqueue(JobKind kind, Value subject);

    /** The time of this write's events. The writer chooses it, so it can be asked for only after the commit. */
    Supplier<Instant> recordedAt();
}
