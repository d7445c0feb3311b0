package dev.gatebook.application.directory.role;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads roles. */
public interface Roles {
    Mono<RoleView> find(TenantId tenant, RoleId id);

    Mono<RoleView> byIdOrName(TenantId tenant, String text);

    Mono<Page<RoleView>> list(TenantId tenant, @Nullable String text, @Nullable UserId member, PageRequest page);
}
