package dev.gatebook.application.role;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.RoleId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads roles. */
public interface Roles {
    Mono<RoleView> find(TenantId tenant, RoleId id);

    Mono<RoleView> byIdOrName(TenantId tenant, String text);

    Mono<Page<RoleView>> list(TenantId tenant, @Nullable String text, @Nullable UserId member, PageRequest page);
}
