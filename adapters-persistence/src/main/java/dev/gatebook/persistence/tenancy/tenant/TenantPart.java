package dev.gatebook.persistence.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import reactor.core.publisher.Mono;

/** Loads one {@link TenantContext#part}. The projection that changes it must outdate the tenant. */
public interface TenantPart<T> {
    Class<T> type();

    /** Never empty. */
    Mono<T> load(TenantId tenant);
}
