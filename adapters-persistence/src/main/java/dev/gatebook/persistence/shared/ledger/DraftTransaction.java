package dev.gatebook.persistence.shared.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Fingerprints;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.permissions.model.StoredRelations;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.persistence.permissions.model.RelationStore;
import dev.gatebook.persistence.shared.event.EventBody;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.job.QueuedJob;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Statements;
import dev.gatebook.persistence.shared.transientstate.TransientRecordStore;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.vault.VaultKey;
import dev.gatebook.persistence.shared.writer.PendingCheck;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A draft as use cases see it, addressed to one chain by one actor. Axon's messages carry it as metadata. */
public record DraftTransaction(
        Draft draft,
        Aggregates aggregates,
        TransientRecordStore slots,
        RelationStore relationStore,
        Mint mint,
        Clock clock,
        ChainId chain,
        Actor actor)
        implements LedgerTransaction {
    static final String METADATA = "write";

    static DraftTransaction of(Message<?> message) {
        return (DraftTransaction) requireNonNull(message.getMetaData().get(METADATA), "a write");
    }

    /** The write of the command that is being handled. */
    static DraftTransaction current() {
        return of(CurrentUnitOfWork.get().getMessage());
    }

    @Override
    public LedgerTransaction on(ChainId other) {
        return new DraftTransaction(draft, aggregates, slots, relationStore, mint, clock, other, actor);
    }

    @Override
    public LedgerTransaction as(Actor other) {
        return new DraftTransaction(draft, aggregates, slots, relationStore, mint, clock, chain, other);
    }

    @Override
    public void openChain() {
        draft.openChain(chain);
    }

    @Override
    public void closeChain() {
        draft.append.close(chain);
    }

    @Override
    public void send(Command command) {
        aggregates.dispatch(command, MetaData.with(METADATA, this));
    }

    @Override
    public <R> R decide(Decision<R> command) {
        return command.outcomeType().cast(requireNonNull(aggregates.dispatch(command, MetaData.with(METADATA, this))));
    }

    @Override
    public void record(DomainEvent event) {
        aggregates.publish(event, MetaData.with(METADATA, this));
    }

    @Override
    public void require(Precondition guard, Refusal otherwise) {
        draft.append.check(PendingCheck.of(chain, guard, otherwise));
        if (guard.kind().claims()) {
            draft.append.claim(guard.subject());
        }
    }

    @Override
    public Fingerprints fingerprints() {
        return draft.key(KeyName.fingerprintsOf(chain))::fingerprint;
    }

    @Override
    public @Nullable String ownLanguage() {
        return actor.type() == Actor.Type.USER || actor.type() == Actor.Type.ANONYMOUS
                ? draft.request.language()
                : null;
    }

    @Override
    public void createKeyFor(UserId user) {
        draft.createKey(KeyName.of(chain, Owner.user(user)));
    }

    @Override
    public VaultRef keep(Owner owner, Secret secret) {
        VaultRef ref = new VaultRef(mint.id("vsc_"));
        keepUnlessKept(ref, owner, secret);
        return ref;
    }

    @Override
    public void keepUnlessKept(VaultRef ref, Owner owner, Secret secret) {
        VaultKey key = Optional.ofNullable(draft.keyOf(chain, owner)).orElseThrow(() -> User.NOT_FOUND);
        byte[] sealed = key.seal(ref, secret);
        draft.append.change(
                chain,
                sql -> sql.add(
                        "INSERT INTO vault_secrets VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        chain,
                        ref,
                        key.id(),
                        sealed));
    }

    @Override
    public void replace(VaultRef ref, Owner owner, Secret secret) {
        VaultKey key = draft.keyOf(chain, owner);
        if (key != null) {
            byte[] sealed = key.seal(ref, secret);
            draft.append.change(
                    chain,
                    sql -> sql.add(
                            "UPDATE vault_secrets SET sealed = ? WHERE chain_id = ? AND id = ?", sealed, chain, ref));
        }
    }

    @Override
    public void destroyKey(Owner owner) {
        draft.append.change(
                chain,
                sql -> sql.add(
                        "DELETE FROM vault_keys WHERE chain_id = ? AND kind = ? AND owner = ?",
                        chain,
                        owner.kind(),
                        owner.name()));
    }

    @Override
    public void destroySecretsOf(Owner owner) {
        draft.append.change(
                chain,
                sql -> sql.add(
                        "DELETE FROM vault_secrets WHERE chain_id = ? AND key_id = (SELECT id FROM vault_keys WHERE chain_id = ? AND kind = ? AND owner = ?)",
                        chain,
                        chain,
                        owner.kind(),
                        owner.name()));
    }

    @Override
    public void destroy(VaultRef secret) {
        draft.append.change(
                chain, sql -> sql.add("DELETE FROM vault_secrets WHERE chain_id = ? AND id = ?", chain, secret));
    }

    @Override
    public <T> @Nullable T read(TransientRecord<T> slot) {
        TransientRecordStore.Seen<T> seen = slots.read(chain, slot);
        draft.append.check(PendingCheck.unchanged(chain, slot, seen.version()));
        return seen.value();
    }

    @Override
    public <T> void put(TransientRecord<T> slot, T value, Instant expiresAt) {
        draft.append.changeSlot(chain, slot, slots.put(chain, slot, value, expiresAt, this::seal));
    }

    @Override
    public void remove(TransientRecord<?> slot) {
        draft.append.changeSlot(chain, slot, slots.remove(chain, slot));
    }

    @Override
    public <T> T await(Mono<T> read) {
        return requireNonNull(read.contextWrite(Freshness.uncached()).block());
    }

    @Override
    @SuppressWarnings("unchecked") // It is the answer to the same call.
    public <T> T detour(Object key, Supplier<Mono<T>> call) {
        Object answer = draft.detours.get(key);
        if (answer == null) {
            CompletableFuture<T> asked = Mono.defer(call).single().toFuture();
            if (!asked.isDone() || asked.isCompletedExceptionally()) {
                throw new PendingExternalCall(key, asked);
            }
            answer = requireNonNull(asked.getNow(null));
            draft.detours.put(key, answer);
        }
        return (T) answer;
    }

    @Override
    public StoredRelations relations() {
        return relationStore.of(chain, draft.append::restOn);
    }

    @Override
    public void enqueue(JobKind kind, Value subject) {
        draft.append.enqueue(new QueuedJob(kind, chain, subject.value()));
    }

    @Override
    public Supplier<Instant> recordedAt() {
        return draft.append::recordedAt;
    }

    /** Serializes and encrypts an event, so that the writer has only to number and hash it. */
    void stage(EventMessage<?> message) {
        DomainEvent event = (DomainEvent) message.getPayload();
        Stored format = EventCatalog.formatOf(event.getClass());
        DomainEventMessage<?> streamed = message instanceof DomainEventMessage<?> domain ? domain : null;
        Subject target = event.target();
        draft.append.add(
                chain,
                draft.key(KeyName.chainOf(chain)),
                event,
                new EventBody(
                        format.value(),
                        format.revision(),
                        streamed == null ? null : streamed.getAggregateIdentifier(),
                        streamed == null ? null : streamed.getSequenceNumber(),
                        actor.type().value(),
                        actor.id(),
                        target.type().value(),
                        target.id(),
                        event.outcome().value(),
                        draft.request.id(),
                        sealedClient(event),
                        StoredJson.write(event, this::seal)));
    }

    private @Nullable String sealedClient(DomainEvent event) {
        Request.Client client = draft.request.client();
        if (client == null) {
            return null;
        }
        // Whoever acts for a user is the one who sent the request.
        String sender = client.actedBy() != null ? client.actedBy() : actor.id();
        Owner owner =
                sender != null && sender.startsWith(UserId.PREFIX) ? Owner.user(new UserId(sender)) : event.concerns();
        if (actor.type() == Actor.Type.STAFF) {
            owner = Owner.staff(new UserId(requireNonNull(actor.id())));
        }
        return seal(
                owner != null ? owner : Owner.day(LocalDate.now(clock)),
                StoredJson.write(client).getBytes(UTF_8));
    }

    private @Nullable String seal(Owner owner, byte[] clear) {
        VaultKey key = draft.keyOf(chain, owner);
        return key == null ? null : key.seal(clear);
    }

    /** Adds statements of the adapter's own to the commit. */
    public void change(Consumer<Statements> change) {
        draft.append.change(chain, change);
    }
}
