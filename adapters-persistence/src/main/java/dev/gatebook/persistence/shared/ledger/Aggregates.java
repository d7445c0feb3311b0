package dev.gatebook.persistence.shared.ledger;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.audit.subscription.Subscription;
import dev.gatebook.domain.authentication.federation.IdentityProvider;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.clients.apikey.ApiKey;
import dev.gatebook.domain.clients.client.Application;
import dev.gatebook.domain.clients.client.SamlKeys;
import dev.gatebook.domain.controlplane.organization.Organization;
import dev.gatebook.domain.directory.factor.FactorSet;
import dev.gatebook.domain.directory.group.Group;
import dev.gatebook.domain.directory.role.Role;
import dev.gatebook.domain.directory.scope.CustomScope;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.oauth.token.RefreshFamily;
import dev.gatebook.domain.permissions.model.RelationTuple;
import dev.gatebook.domain.permissions.model.ResourceType;
import dev.gatebook.domain.protection.flow.ActionPipeline;
import dev.gatebook.domain.protection.threat.ThreatFeeds;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.tenancy.branding.Branding;
import dev.gatebook.domain.tenancy.plan.Platform;
import dev.gatebook.domain.tenancy.settings.TenantSettings;
import dev.gatebook.domain.tenancy.tenant.Tenant;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.vault.KeyStore;
import java.util.List;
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
    private static final List<Class<?>> TYPES = List.of(
            Platform.class,
            IdentityProvider.class,
            SamlKeys.class,
            ActionPipeline.class,
            ThreatFeeds.class,
            Branding.class,
            Organization.class,
            Tenant.class,
            TenantSettings.class,
            ApiKey.class,
            User.class,
            Application.class,
            CustomScope.class,
            Role.class,
            Group.class,
            ResourceType.class,
            RelationTuple.class,
            Subscription.class,
            FactorSet.class,
            Session.class,
            RefreshFamily.class);

    private final SimpleCommandBus commands = SimpleCommandBus.builder().build();
    private final EventStore events;

    Aggregates(Database database, KeyStore keys) {
        this.events = EmbeddedEventStore.builder()
                .storageEngine(new LedgerStorageEngine(database, keys))
                .optimizeEventConsumption(false)
                .build();
        commands.registerHandlerInterceptor(
                new CorrelationDataInterceptor<>(new SimpleCorrelationDataProvider(DraftTransaction.METADATA)));
        TYPES.forEach(this::register);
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
