package dev.gatebook.persistence.clients.apikey;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.application.clients.apikey.ApiKeyRecord;
import dev.gatebook.application.clients.apikey.ApiKeyView;
import dev.gatebook.application.clients.apikey.ApiKeys;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.clients.apikey.ApiKeyEnvironment;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ApiKeyQueries implements ApiKeys {
    private static final String VIEWS = """
            SELECT k.*, (SELECT used_at FROM api_key_uses u WHERE u.tenant_id = k.tenant_id AND u.id = k.id)
            FROM api_keys k WHERE tenant_id = ? AND type <> 'operator'""";

    private final Cache<ApiKeyId, Boolean> recentlyNoted = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();
    private final Reads reads;
    private final NodeCache cache;
    private final Clock clock;

    ApiKeyQueries(Reads reads, NodeCache cache, Clock clock) {
        this.reads = reads;
        this.cache = cache;
        this.clock = clock;
    }

    @Override
    public Mono<ApiKeyRecord> byFingerprint(TenantId tenant, Fingerprint fingerprint) {
        return cache.getForGood(
                        fingerprint.value(),
                        ApiKeyId.class,
                        () -> reads.one(
                                Query.of(
                                        "SELECT id FROM api_keys WHERE tenant_id = ? AND fingerprint = ?",
                                        tenant,
                                        fingerprint),
                                row -> new ApiKeyId(row.text("id"))))
                .flatMap(id -> byId(tenant, id));
    }

    @Override
    public Mono<ApiKeyRecord> byId(TenantId tenant, ApiKeyId id) {
        return cache.get(
                tenant,
                id,
                ApiKeyRecord.class,
                () -> reads.one(
                        Query.of("SELECT * FROM api_keys WHERE tenant_id = ? AND id = ? AND NOT revoked", tenant, id),
                        row -> new ApiKeyRecord(
                                id,
                                row.choice("type", ApiKeyType.class),
                                Scope.split(row.text("scopes")),
                                row.optional("expires_at", Instant.class),
                                row.optional("revokes_at", Instant.class))));
    }

    @Override
    public Mono<Void> noteUse(TenantId tenant, ApiKeyId id) {
        if (recentlyNoted.getIfPresent(id) != null || recentlyNoted.asMap().putIfAbsent(id, true) != null) {
            return Mono.empty();
        }
        return reads.exists(Query.of("""
                INSERT INTO api_key_uses VALUES (?, ?, ?) ON CONFLICT (tenant_id, id)
                DO UPDATE SET used_at = greatest(api_key_uses.used_at, excluded.used_at) RETURNING 1""", tenant, id, clock.instant()))
                .onErrorComplete()
                .then();
    }

    @Override
    public Mono<ApiKeyView> find(TenantId tenant, ApiKeyId id) {
        return reads.one(Query.of(VIEWS, tenant).and("id = ?", id), this::view);
    }

    @Override
    public Mono<Page<ApiKeyView>> list(
            TenantId tenant, @Nullable ApiKeyType type, boolean withRevoked, PageRequest page) {
        Query query = Query.of(VIEWS, tenant)
                .and("type = ?", type)
                .and("NOT revoked AND (revokes_at IS NULL OR revokes_at > ?)", withRevoked ? null : clock.instant())
                .page("id", page);
        return reads.list(query, this::view)
                .map(rows -> page.page(rows, key -> key.id().value()));
    }

    @Override
    public Mono<List<ApiKeyId>> ofOperator(TenantId system) {
        return reads.list(
                Query.of("SELECT id FROM api_keys WHERE tenant_id = ? AND type = 'operator' AND NOT revoked", system),
                row -> new ApiKeyId(row.text("id")));
    }

    private ApiKeyView view(Columns row) {
        Instant revokesAt = row.optional("revokes_at", Instant.class);
        return new ApiKeyView(
                new ApiKeyId(row.text("id")),
                row.text("name"),
                row.choice("type", ApiKeyType.class),
                row.choice("environment", ApiKeyEnvironment.class),
                null,
                row.text("prefix"),
                row.text("last_four"),
                Scope.split(row.text("scopes")),
                row.time("created_at"),
                row.optional("used_at", Instant.class),
                row.optional("expires_at", Instant.class),
                row.flag("revoked") || (revokesAt != null && !clock.instant().isBefore(revokesAt)),
                revokesAt);
    }
}
