package dev.gatebook.persistence.membership;

import dev.gatebook.application.role.RoleView;
import dev.gatebook.application.role.Roles;
import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.role.RoleDefinition;
import dev.gatebook.domain.shared.RoleId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.persistence.database.Columns;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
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
