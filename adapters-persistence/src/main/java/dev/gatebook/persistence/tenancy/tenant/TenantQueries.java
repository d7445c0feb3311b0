package dev.gatebook.persistence.tenancy.tenant;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.key.PublishedKey;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.TenantView;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.tenant.ArchiveReceipt;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.tenant.Saga;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.TenantState;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.vault.VaultReads;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Component
class TenantQueries implements Tenants {
    private final List<TenantPart<?>> parts;
    private final Reads reads;
    private final VaultReads vault;
    private final NodeCache cache;
    private final PublicUrls urls;

    TenantQueries(Reads reads, VaultReads vault, NodeCache cache, PublicUrls urls, List<TenantPart<?>> parts) {
        this.parts = parts;
        this.reads = reads;
        this.vault = vault;
        this.cache = cache;
        this.urls = urls;
    }

    @Override
    public Mono<TenantContext> byId(TenantId id) {
        return cache.get(
                id,
                id,
                TenantContext.class,
                () -> reads.one(Query.of("SELECT * FROM tenants WHERE id = ?", id), this::view)
                        .flatMap(this::context));
    }

    @Override
    public Mono<TenantContext> bySlug(Slug slug) {
        return cache.getForGood(
                        slug.value(),
                        TenantId.class,
                        () -> reads.one(
                                Query.of("SELECT id FROM tenants WHERE slug = ?", slug),
                                row -> new TenantId(row.text("id"))))
                .flatMap(this::byId);
    }

    @Override
    public Mono<TenantView> find(OrganizationId organization, TenantId id) {
        return reads.one(
                Query.of("SELECT * FROM tenants WHERE organization_id = ? AND id = ?", organization, id), this::view);
    }

    @Override
    public Mono<Page<TenantView>> list(OrganizationId organization, PageRequest page) {
        return reads.list(
                        Query.of("SELECT * FROM tenants WHERE organization_id = ?", organization)
                                .page("id", page),
                        this::view)
                .map(rows -> page.page(rows, tenant -> tenant.id().value()));
    }

    @Override
    public Mono<Page<TenantView>> onOrChangingPlan(Plan plan, PageRequest page) {
        return reads.list(
                        Query.of(
                                        "SELECT * FROM tenants WHERE (plan = ? OR saga_kind = 'plan_upgrade' AND saga_state IN ('running', 'compensating'))",
                                        plan)
                                .page("id", page),
                        this::view)
                .map(rows -> page.page(rows, tenant -> tenant.id().value()));
    }

    @Override
    public Mono<Boolean> anyAllows(WebOrigin origin) {
        return reads.exists(Query.of(
                "SELECT 1 FROM tenant_settings WHERE key = 'allowed_origins' AND strpos(value, ?) > 0 LIMIT 1",
                StoredJson.write(origin)));
    }

    /** The state is read first, so a tenant that shows as active has its keys and settings. */
    private Mono<TenantContext> context(TenantView tenant) {
        return Mono.zip(
                        settings(tenant.id()),
                        vault.key(KeyName.fingerprintsOf(tenant.id())),
                        signingKeys(tenant.id()),
                        reads.one(
                                        Query.of("SELECT body FROM themes WHERE tenant_id = ?", tenant.id()),
                                        row -> StoredJson.read(row.text("body"), Theme.class))
                                .defaultIfEmpty(Theme.PLAIN),
                        laterParts(tenant.id()))
                .map(found -> new TenantContext(
                        tenant.id(),
                        tenant.slug(),
                        tenant.name(),
                        tenant.state(),
                        tenant.issuer(),
                        found.getT1(),
                        found.getT2().key()::fingerprint,
                        found.getT3(),
                        found.getT4(),
                        found.getT5()));
    }

    private Mono<Map<Class<?>, Object>> laterParts(TenantId tenant) {
        return Flux.fromIterable(parts)
                .flatMap(part -> part.load(tenant).map(loaded -> Map.<Class<?>, Object>entry(part.type(), loaded)))
                .collectMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    private Mono<Settings> settings(TenantId tenant) {
        // One statement, since a new plan may take overrides with it. No setting has the empty key.
        return reads.list(
                        Query.of(
                                "SELECT key, value FROM tenant_settings WHERE tenant_id = ? UNION ALL SELECT '', knobs FROM tenant_plans WHERE tenant_id = ?",
                                tenant,
                                tenant),
                        row -> Map.entry(row.text("key"), row.text("value")))
                .map(rows -> new Settings(
                        rows.stream()
                                .filter(row -> !row.getKey().isEmpty())
                                .collect(Collectors.toUnmodifiableMap(
                                        Map.Entry::getKey, row -> StoredJson.read(row.getValue(), Object.class))),
                        rows.stream()
                                .filter(row -> row.getKey().isEmpty())
                                .findAny()
                                .map(row -> StoredJson.readNumbers(row.getValue()))
                                .orElse(Map.of())));
    }

    private Mono<List<PublishedKey>> signingKeys(TenantId tenant) {
        return reads.list(
                        Query.of(
                                "SELECT * FROM signing_keys WHERE tenant_id = ? AND (expires_at IS NULL OR expires_at > now()) ORDER BY position DESC",
                                tenant),
                        row -> {
                            String kid = row.text("kid");
                            SigningAlgorithm algorithm = row.choice("algorithm", SigningAlgorithm.class);
                            String publicJwk = row.text("public_jwk");
                            Instant createdAt = row.time("created_at");
                            Instant expiresAt = row.optional("expires_at", Instant.class);
                            return vault.reveal(tenant, new VaultRef(row.text("private_ref")))
                                    .map(privateJwk -> new PublishedKey(
                                            new SigningKey(kid, algorithm, publicJwk, privateJwk),
                                            createdAt,
                                            expiresAt));
                        })
                .flatMap(keys -> Flux.concat(keys).collectList());
    }

    private TenantView view(Columns row) {
        Slug slug = new Slug(row.text("slug"));
        return new TenantView(
                new TenantId(row.text("id")),
                row.optional("organization_id", OrganizationId::new),
                slug,
                row.text("name"),
                row.optional("plan", Plan::new),
                row.choice("state", TenantState.class),
                urls.issuer(slug),
                row.time("created_at"),
                new TenantView.Workflow(
                        row.text("saga_id"),
                        row.choice("saga_kind", Saga.Kind.class),
                        row.choice("saga_state", TenantView.WorkflowState.class),
                        row.list("saga_steps", TenantQueries::step),
                        row.list("saga_done", TenantQueries::step),
                        row.optional("saga_failed_step", TenantQueries::step),
                        row.optional("saga_error", String.class)),
                row.optional("archive", json -> StoredJson.read(json, ArchiveReceipt.class)));
    }

    private static SagaStep step(String name) {
        return Choice.find(SagaStep.class, name).orElseThrow();
    }
}
