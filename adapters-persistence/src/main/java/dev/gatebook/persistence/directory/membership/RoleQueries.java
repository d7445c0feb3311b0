package dev.gatebook.persistence.directory.membership;

import dev.gatebook.application.directory.role.RoleView;
import dev.gatebook.application.directory.role.Roles;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.role.RoleDefinition;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class RoleQueries implements Roles {
    private final Reads reads;

    RoleQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<RoleView> find(TenantId tenant, RoleId id) {
        return reads.one(BundleQueries.one(tenant, "role", id), RoleQueries::view);
    }

    @Override
    public Mono<RoleView> byIdOrName(TenantId tenant, String text) {
        String name = new RoleDefinition(text, null, List.of()).uniqueName();
        return find(tenant, new RoleId(text))
                .switchIfEmpty(reads.one(
                        Query.of(
                                "SELECT * FROM bundles WHERE tenant_id = ? AND kind = 'role' AND unique_name = ?",
                                tenant,
                                name),
                        RoleQueries::view));
    }

    @Override
    public Mono<Page<RoleView>> list(
            TenantId tenant, @Nullable String text, @Nullable UserId member, PageRequest page) {
        return reads.list(BundleQueries.many(tenant, "role", text, member, page), RoleQueries::view)
                .map(rows -> page.page(rows, role -> role.id().value()));
    }

    private static RoleView view(Columns row) {
        return new RoleView(
                new RoleId(row.text("id")),
                row.text("name"),
                row.optional("description", String.class),
                Scope.split(row.text("scopes")),
                row.get("member_count", Long.class),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
