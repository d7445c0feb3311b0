package dev.gatebook.persistence.shared.ledger;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.vault.KeyStore;
import java.util.concurrent.atomic.AtomicReference;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.correlation.SimpleCorrelationDataProvider;
import org.axonframework.messaging.interceptors.CorrelationDataInterceptor;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Axon's command bus and event store, put together by hand: its configurer would also start an update checker. */
@Component
class Aggregates {

    private final SimpleCommandBus commands = SimpleCommandBus.builder().build();
    private final EventStore events;

    Aggregates(Database database, KeyStore keys) {
        this.events = EmbeddedEventStore.builder()
                .storageEngine(new LedgerStorageEngine(database, keys))
                .optimizeEventConsumption(false)
                .build();
        commands.registerHandlerInterceptor(
                new CorrelationDataInterceptor<>(new SimpleCorrelationDataProvider(DraftTransaction.METADATA)));
        ContextModel.all().forEach(model -> model.aggregates().forEach(this::register));
    }

    /** Runs the command on this thread, inside the current unit of work. */
    @Nullable
    Object dispatch(Command command, MetaData metaData) {
        AtomicReference<CommandResultMessage<?>> answer = new AtomicReference<>();
        commands.dispatch(new GenericCommandMessage<>(command, metaData), (sent, result) -> answer.set(result));
        CommandResultMessage<?> result = requireNonNull(answer.get());
        if (result.isExceptional()) {
            throw result.exceptionResult() instanceof RuntimeException failure
                    ? failure
                    : new IllegalStateException(result.exceptionResult());
        }
        return result.getPayload();
    }

    void publish(DomainEvent event, MetaData metaData) {
        events.publish(new GenericEventMessage<>(event, metaData));
    }

    private <T> void register(Class<T> type) {
        AggregateAnnotationCommandHandler.<T>builder()
                .aggregateType(type)
                .commandTargetResolver(new CommandTargets())
                .repository(new LendingRepository<>(type, events))
                .build()
                .subscribe(commands);
    }
}
