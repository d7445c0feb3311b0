package dev.gatebook.application.clients.client;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.quota.WithinQuota;
import dev.gatebook.domain.clients.client.ApplicationCreated;
import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.clients.client.ApplicationDisabled;
import dev.gatebook.domain.clients.client.ApplicationEnabled;
import dev.gatebook.domain.clients.client.ApplicationEvent;
import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.clients.client.ApplicationUpdated;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.WebOrigin;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Applications without their secrets and certificates, folded from the events on each read, and what their preconditions mean. */
public final class InMemoryApplications implements Applications {
    private final InMemoryLedger ledger;

    public InMemoryApplications(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(
                ApplicationPrecondition.Enabled.class,
                (chain, wanted) -> Optional.ofNullable(fold(chain).get(wanted.application()))
                        .filter(client -> client.state() == ApplicationState.ENABLED)
                        .isPresent());
        ledger.define(
                WithinQuota.OfApplications.class,
                (chain, wanted) -> fold(chain).values().stream()
                                .filter(client -> !client.builtIn())
                                .count()
                        <= wanted.atMost());
    }

    @Override
    public Mono<Client> find(TenantId tenant, ApplicationId id) {
        return Mono.fromSupplier(() -> fold(tenant).get(id));
    }

    @Override
    public Mono<Client> builtIn(TenantId tenant) {
        return Flux.defer(() -> Flux.fromIterable(fold(tenant).values()))
                .filter(Client::builtIn)
                .next();
    }

    @Override
    public Mono<Page<Client>> list(TenantId tenant, ApplicationFilter filter, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Boolean> anyAllows(TenantId tenant, WebOrigin origin) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<List<Due>> withRotationDue(Instant now) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Duration> longestAccessToken(TenantId tenant) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private Map<ApplicationId, Client> fold(ChainId chain) {
        Map<ApplicationId, Client> clients = new HashMap<>();
        for (InMemoryLedger.Entry entry : ledger.entries(chain)) {
            if (entry.event() instanceof ApplicationEvent event) {
                clients.compute(event.applicationId(), (id, old) -> after(old, event, entry.at()));
            }
        }
        return clients;
    }

    private static Client after(Client old, ApplicationEvent any, Instant at) {
        if (any instanceof ApplicationCreated event) {
            return new Client(
                    event.applicationId(),
                    ApplicationState.ENABLED,
                    event.config(),
                    null,
                    null,
                    List.of(),
                    event.builtIn(),
                    at,
                    at);
        }
        if (any instanceof ApplicationDeleted) {
            return null;
        }
        ApplicationState state = any instanceof ApplicationEnabled ? ApplicationState.ENABLED : old.state();
        return new Client(
                old.id(),
                any instanceof ApplicationDisabled ? ApplicationState.DISABLED : state,
                any instanceof ApplicationUpdated event ? event.after() : old.config(),
                null,
                null,
                List.of(),
                old.builtIn(),
                old.createdAt(),
                at);
    }
}
