package dev.gatebook.persistence.shared.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.ledger.TransientChanges;
import dev.gatebook.application.shared.ledger.VaultChanges;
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
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.persistence.shared.event.EventBody;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.job.QueuedJob;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Statements;
import dev.gatebook.persistence.shared.transientstate.TransientRecordStore;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.writer.Preconditions;
import dev.gatebook.persistence.shared.writer.Requirement;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** A draft as use cases see it, addressed to one chain by one actor. Axon's messages carry it as metadata. */
public record DraftTransaction(Draft draft, Parts parts, ChainId chain, Actor actor) implements LedgerTransaction {
    static final String METADATA = "write";

    /** What all transactions share. */
    @Component
    record Parts(
            Aggregates aggregates,
            Preconditions preconditions,
            TransientRecordStore transients,
            IdGenerator ids,
            Clock clock) {}

    static DraftTransaction of(Message<?> message) {
        return (DraftTransaction) requireNonNull(message.getMetaData().get(METADATA), "a write");
    }

    /** The write of the command that is being handled. */
    static DraftTransaction current() {
        return of(CurrentUnitOfWork.get().getMessage());
    }

    @Override
    public LedgerTransaction on(ChainId other) {
        return new DraftTransaction(draft, parts, other, actor);
    }

    @Override
    public LedgerTransaction as(Actor other) {
        return new DraftTransaction(draft, parts, chain, other);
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
        parts.aggregates().dispatch(command, MetaData.with(METADATA, this));
    }

    @Override
    public <R> R decide(Decision<R> command) {
        return command.outcomeType()
                .cast(requireNonNull(parts.aggregates().dispatch(command, MetaData.with(METADATA, this))));
    }

    @Override
    public void record(DomainEvent event) {
        parts.aggregates().publish(event, MetaData.with(METADATA, this));
    }

    @Override
    public void require(Precondition precondition, Refusal otherwise) {
        add(new Requirement(chain, precondition, otherwise));
    }

    @Override
    public void dependOn(Precondition precondition) {
        add(new Requirement(chain, precondition, null));
    }

    @Override
    public Origin origin() {
        return new Origin(draft.request, chain, actor);
    }

    @Override
    public VaultChanges vault() {
        return new DraftVault(draft, chain, parts.ids());
    }

    @Override
    public TransientChanges transients() {
        return new DraftTransients(draft, chain, parts.transients());
    }

    @Override
    public <T> T await(Mono<T> read) {
        return requireNonNull(read.contextWrite(Freshness.uncached()).block());
    }

    @Override
    @SuppressWarnings("unchecked") // It is the answer to the same call.
    public <T> T externalCall(Object key, Supplier<Mono<T>> call) {
        Object answer = draft.externalAnswers.get(key);
        if (answer == null) {
            CompletableFuture<T> asked = Mono.defer(call).single().toFuture();
            if (!asked.isDone() || asked.isCompletedExceptionally()) {
                throw new PendingExternalCall(key, asked);
            }
            answer = requireNonNull(asked.getNow(null));
            draft.externalAnswers.put(key, answer);
        }
        return (T) answer;
    }

    @Override
    public void enqueue(JobKind kind, Value subject) {
        draft.append.enqueue(new QueuedJob(kind, chain, subject.value()));
    }

    @Override
    public Supplier<Instant> recordedAt() {
        return draft.append::recordedAt;
    }

    /** Adds statements of the adapter's own to the commit. */
    public void change(Consumer<Statements> change) {
        draft.append.change(chain, change);
    }
    /** Serializes and encrypts an event, so that the writer has only to number and hash it. */
    void stage(EventMessage<?> message) {
        DomainEvent event = (DomainEvent) message.getPayload();
        Stored format = EventCatalog.formatOf(event.getClass());
        DomainEventMessage<?> streamed = message instanceof DomainEventMessage<?> domain ? domain : null;
        Subject target = event.target();
        draft.append.changes(parts.preconditions().subjectsChangedBy(chain, event));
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
                        StoredJson.write(event, draft.sealerOf(chain))));
    }

    private @Nullable String sealedClient(DomainEvent event) {
        Request.Sender client = draft.request.sender();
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
        return draft.sealerOf(chain)
                .seal(
                        owner != null ? owner : Owner.day(LocalDate.now(parts.clock())),
                        StoredJson.write(client).getBytes(UTF_8));
    }

    private void add(Requirement requirement) {
        parts.preconditions().requireKnown(requirement.precondition());
        draft.append.require(requirement);
    }
}
