package dev.gatebook.persistence.access;

import dev.gatebook.application.access.ApiKeyRecord;
import dev.gatebook.application.access.ApiKeys;
import dev.gatebook.domain.access.ApiKeyType;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.ApiKeyId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.persistence.cache.NodeCache;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
import java.time.Instant;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ApiKeyQueries implements ApiKeys {
    private final Reads reads;
    private final NodeCache cache;

    ApiKeyQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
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
                .flatMap(id -> cache.get(
                        tenant,
                        id,
                        ApiKeyRecord.class,
                        () -> reads.one(
                                Query.of("SELECT * FROM api_keys WHERE tenant_id = ? AND id = ?", tenant, id),
                                row -> new ApiKeyRecord(
                                        id,
                                        row.choice("type", ApiKeyType.class),
                                        Scope.split(row.text("scopes")),
                                        row.optional("expires_at", Instant.class)))));
    }
}
