package dev.gatebook.application.clients.apikey;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads API keys. The views leave operator keys out: those belong to no tenant's administrators. */
public interface ApiKeys {
    Mono<ApiKeyRecord> byFingerprint(TenantId tenant, Fingerprint fingerprint);

    Mono<ApiKeyRecord> byId(TenantId tenant, ApiKeyId id);

    /** Keeps {@code last_used_at} right to within a minute. It never fails. */
    Mono<Void> noteUse(TenantId tenant, ApiKeyId id);

    /** Those that are not revoked. */
    Mono<List<ApiKeyId>> ofOperator(TenantId system);

    Mono<ApiKeyView> find(TenantId tenant, ApiKeyId id);

    Mono<Page<ApiKeyView>> list(TenantId tenant, @Nullable ApiKeyType type, boolean withRevoked, PageRequest page);
}
