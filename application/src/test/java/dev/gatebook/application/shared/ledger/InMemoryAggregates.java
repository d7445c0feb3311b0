package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.correlation.SimpleCorrelationDataProvider;
import org.axonframework.messaging.interceptors.CorrelationDataInterceptor;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;

/** Every context's aggregates on Axon. It holds no state: each message names its transaction, so all ledgers share it. */
final class InMemoryAggregates {
    static final InMemoryAggregates ALL = new InMemoryAggregates();
    private static final String TRANSACTION = "transaction";

    private final SimpleCommandBus commands = SimpleCommandBus.builder().build();
    private final EventStore events = EmbeddedEventStore.builder()
            .storageEngine(new Engine())
            .optimizeEventConsumption(false)
            .build();

    private InMemoryAggregates() {
        commands.registerHandlerInterceptor(
                new CorrelationDataInterceptor<>(new SimpleCorrelationDataProvider(TRANSACTION)));
        ContextModel.all().forEach(model -> model.aggregates().forEach(this::register));
    }

    Object dispatch(Command command, InMemoryTransaction transaction) {
        AtomicReference<CommandResultMessage<?>> answer = new AtomicReference<>();
        commands.dispatch(
                new GenericCommandMessage<>(command, MetaData.with(TRANSACTION, transaction)),
                (sent, result) -> answer.set(result));
        if (answer.get().isExceptional()) {
            Throwable failure = answer.get().exceptionResult();
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        return answer.get().getPayload();
    }

    void publish(DomainEvent event, InMemoryTransaction transaction) {
        events.publish(new GenericEventMessage<>(event, MetaData.with(TRANSACTION, transaction)));
    }

    private <T> void register(Class<T> type) {
        EventSourcingRepository<T> repository = EventSourcingRepository.builder(type)
                .eventStore(events)
                .lockFactory(NullLockFactory.INSTANCE)
                .build();
        AggregateAnnotationCommandHandler.<T>builder()
                .aggregateType(type)
                .repository(repository)
                .build()
                .subscribe(commands);
    }

    private static final class Engine implements EventStorageEngine {
        @Override
        public void appendEvents(List<? extends EventMessage<?>> messages) {
            for (EventMessage<?> message : messages) {
                InMemoryTransaction transaction = transactionOf(message);
                DomainEventMessage<?> streamed = message instanceof DomainEventMessage<?> domain ? domain : null;
                transaction
                        .draft()
                        .events
                        .add(new InMemoryDraft.Staged(
                                transaction.chain(),
                                transaction.actor(),
                                streamed == null ? null : streamed.getAggregateIdentifier(),
                                streamed == null ? 0 : streamed.getSequenceNumber(),
                                (DomainEvent) message.getPayload()));
            }
        }

        @Override
        public DomainEventStream readEvents(String stream, long first) {
            InMemoryTransaction transaction =
                    transactionOf(CurrentUnitOfWork.get().getMessage());
            List<InMemoryLedger.Entry> stored =
                    transaction.draft().ledger.read(transaction.chain(), state -> state.stream(stream));
            return DomainEventStream.of(IntStream.range((int) first, stored.size())
                    .mapToObj(index -> new GenericDomainEventMessage<>(
                            null,
                            stream,
                            index,
                            stored.get(index).event(),
                            Map.of(),
                            stream + "/" + index,
                            stored.get(index).at()))
                    .toList());
        }

        @Override
        public Optional<DomainEventMessage<?>> readSnapshot(String stream) {
            return Optional.empty();
        }

        @Override
        public void storeSnapshot(DomainEventMessage<?> snapshot) {
            throw new UnsupportedOperationException("The ledger keeps no snapshots");
        }

        @Override
        public Stream<? extends TrackedEventMessage<?>> readEvents(TrackingToken token, boolean mayBlock) {
            throw new UnsupportedOperationException("Readers follow a chain by position");
        }

        private static InMemoryTransaction transactionOf(Message<?> message) {
            return (InMemoryTransaction) message.getMetaData().get(TRANSACTION);
        }
    }
}
