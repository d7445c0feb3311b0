package dev.gatebook.application.scope;

import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.scope.ScopeDefinition;
import dev.gatebook.domain.shared.TenantId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads the scopes that a tenant has defined. */
public interface CustomScopes {
    Mono<List<ScopeDefinition>> named(TenantId tenant, List<Scope> names);

    /** By name, with one more than the page holds. */
    Mono<List<ScopeDefinition>> list(TenantId tenant, PageRequest page);
}
