package dev.gatebook.application.directory.membership;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import reactor.core.publisher.Mono;

/** Reads roles and groups with their members. */
public interface Bundles {
    /** From memory where it can. */
    Mono<Bundle> find(TenantId tenant, BundleId id);

    Mono<Member> member(TenantId tenant, BundleId id, UserId user);

    Mono<Page<Member>> members(TenantId tenant, BundleId id, PageRequest page);
}
