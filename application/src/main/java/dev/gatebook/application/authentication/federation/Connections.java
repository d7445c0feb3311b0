package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.TenantId;
import reactor.core.publisher.Mono;

/** Reads connections. */
public interface Connections {
    Mono<StoredConnection> find(TenantId tenant, ConnectionId id);

    Mono<StoredConnection> bySlug(TenantId tenant, String slug);

    /** The oldest enabled one that lists the domain. */
    Mono<StoredConnection> forDomain(TenantId tenant, String domain);

    Mono<Page<StoredConnection>> list(TenantId tenant, PageRequest page);

    /** The enabled ones of all active tenants. */
    Mono<Page<StoredConnection>> inUse(PageRequest page);
}
