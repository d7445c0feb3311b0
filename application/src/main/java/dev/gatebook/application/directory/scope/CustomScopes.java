package dev.gatebook.application.directory.scope;

import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads the scopes that a tenant has defined. */
public interface CustomScopes {
    Mono<List<ScopeDefinition>> named(TenantId tenant, List<Scope> names);

    /** By name, with one more than the page holds. */
    Mono<List<ScopeDefinition>> list(TenantId tenant, PageRequest page);
}
