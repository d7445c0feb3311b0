package dev.gatebook.application.tenancy.tenant;

import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.protection.threat.ActiveFeeds;
import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.key.PublishedKey;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.domain.authentication.session.SessionCutoff;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import dev.gatebook.domain.tenancy.settings.PlanApplied;
import dev.gatebook.domain.tenancy.settings.PolicyUpdated;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.settings.SettingsInitialized;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.TenantEvent;
import dev.gatebook.domain.tenancy.tenant.TenantState;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import reactor.core.publisher.Mono;

/** Tenants' states and settings, folded from the events on each read. None has flows, threat feeds or connections. */
public final class InMemoryTenants implements Tenants {
    private static final SigningKey KEY = new SigningKey("key", SigningAlgorithm.RS256, "{}", new Secret("{}"));

    private final InMemoryLedger ledger;

    public InMemoryTenants(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(TenantIsActive.class, (chain, wanted) -> stateOf(wanted.id()) == TenantState.ACTIVE);
    }

    @Override
    public Mono<TenantContext> byId(TenantId id) {
        return Mono.fromSupplier(() -> stateOf(id))
                .map(state -> new TenantContext(
                        id,
                        new Slug("acme"),
                        "Acme",
                        state,
                        "https://id.example/t/acme",
                        settingsOf(id),
                        InMemoryLedger.fingerprints(id),
                        List.of(new PublishedKey(KEY, Instant.EPOCH, null)),
                        Theme.PLAIN,
                        Map.of(
                                PublishedFlows.class,
                                new PublishedFlows(Map.of()),
                                ActiveFeeds.class,
                                new ActiveFeeds(List.of()),
                                SessionCutoff.class,
                                SessionCutoff.NONE)));
    }

    @Override
    public Mono<TenantContext> bySlug(Slug slug) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<TenantView> find(OrganizationId organization, TenantId id) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Page<TenantView>> list(OrganizationId organization, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Page<TenantView>> onOrChangingPlan(Plan plan, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Boolean> anyAllows(WebOrigin origin) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private TenantState stateOf(TenantId id) {
        return ledger.chains().stream()
                .flatMap(chain -> ledger.events(chain, TenantEvent.class).stream())
                .filter(event -> event.tenantId().equals(id) && event.state() != null)
                .map(TenantEvent::state)
                .reduce(null, (earlier, later) -> later);
    }

    private Settings settingsOf(TenantId id) {
        Settings settings = Settings.DEFAULTS;
        for (DomainEvent any : ledger.events(id, DomainEvent.class)) {
            if (any instanceof SettingsInitialized event) {
                settings = new Settings(event.overrides(), settings.plan());
            } else if (any instanceof PlanApplied event) {
                settings = new Settings(settings.overrides(), event.knobs());
            } else if (any instanceof PolicyUpdated event) {
                settings = settings.after(event);
            }
        }
        return settings;
    }
}
