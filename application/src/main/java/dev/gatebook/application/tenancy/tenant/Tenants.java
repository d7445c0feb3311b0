package dev.gatebook.application.tenancy.tenant;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.tenant.Slug;
import reactor.core.publisher.Mono;

/** Reads tenants. Contexts come from memory, and a tenant whose keys are destroyed has none. */
public interface Tenants {
    Mono<TenantContext> byId(TenantId id);

    Mono<TenantContext> bySlug(Slug slug);

    Mono<TenantView> find(OrganizationId organization, TenantId id);

    Mono<Page<TenantView>> list(OrganizationId organization, PageRequest page);

    /** Those on the plan, and those whose plan is being changed. */
    Mono<Page<TenantView>> onOrChangingPlan(Plan plan, PageRequest page);

    /** Whether any tenant's setting {@code allowed_origins} has it. */
    Mono<Boolean> anyAllows(WebOrigin origin);
}
