package dev.gatebook.application.directory.role;

import dev.gatebook.application.directory.membership.Bundles;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** Roles with their names and scopes, and no description, count or time. */
public final class InMemoryRoles implements Roles {
    private final Bundles bundles;

    public InMemoryRoles(Bundles bundles) {
        this.bundles = bundles;
    }

    @Override
    public Mono<RoleView> find(TenantId tenant, RoleId id) {
        return bundles.find(tenant, id)
                .map(role -> new RoleView(id, role.handle(), null, role.scopes(), 0, Instant.EPOCH, Instant.EPOCH));
    }

    /** Only by id. */
    @Override
    public Mono<RoleView> byIdOrName(TenantId tenant, String text) {
        return find(tenant, new RoleId(text));
    }

    @Override
    public Mono<Page<RoleView>> list(TenantId tenant, String text, UserId member, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }
}
