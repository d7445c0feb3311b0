package dev.gatebook.application.permissions.model;

import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads types, resources and relations as they were written. Each list has one more than its page holds. */
public interface PermissionRecords {
    Mono<TypeView> type(TenantId tenant, String name);

    Mono<List<TypeView>> types(TenantId tenant, PageRequest page);

    Mono<ResourceView> resource(TenantId tenant, ResourceRef resource);

    /** In the order of {@link ResourceView#key}. */
    Mono<List<ResourceView>> resources(TenantId tenant, @Nullable String type, PageRequest page);

    /** In the order of {@link RelationView#key}. */
    Mono<List<RelationView>> relations(
            TenantId tenant, ResourceRef resource, @Nullable String relation, PageRequest page);
}
