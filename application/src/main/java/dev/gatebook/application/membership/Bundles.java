package dev.gatebook.application.membership;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.BundleId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import reactor.core.publisher.Mono;

/** Reads roles and groups with their members. */
public interface Bundles {
    /** From memory where it can. */
    Mono<Bundle> find(TenantId tenant, BundleId id);

    Mono<Member> member(TenantId tenant, BundleId id, UserId user);

    Mono<Page<Member>> members(TenantId tenant, BundleId id, PageRequest page);
}
