package dev.gatebook.persistence.directory.membership;

import dev.gatebook.application.directory.membership.Bundle;
import dev.gatebook.application.directory.membership.Bundles;
import dev.gatebook.application.directory.membership.Member;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class BundleQueries implements Bundles {
    private static final String MEMBERS = """
            SELECT m.*, (SELECT profile FROM users u WHERE u.tenant_id = m.tenant_id AND u.id = m.user_id)
            FROM memberships m WHERE tenant_id = ? AND bundle_id = ?""";

    private final Reads reads;
    private final NodeCache cache;

    BundleQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
    }

    static Query one(TenantId tenant, String kind, BundleId id) {
        return Query.of("SELECT * FROM bundles WHERE tenant_id = ? AND kind = ? AND id = ?", tenant, kind, id);
    }

    static Query many(TenantId tenant, String kind, @Nullable String text, @Nullable UserId member, PageRequest page) {
        Query query = Query.of("SELECT * FROM bundles WHERE tenant_id = ? AND kind = ?", tenant, kind)
                .andContains(text);
        if (member != null) {
            query.append(
                    "AND id IN (SELECT bundle_id FROM memberships WHERE tenant_id = ? AND user_id = ?)",
                    tenant,
                    member);
        }
        return query.page("id", page);
    }

    @Override
    public Mono<Bundle> find(TenantId tenant, BundleId id) {
        return cache.get(
                tenant,
                id,
                Bundle.class,
                () -> reads.one(
                        one(tenant, id instanceof RoleId ? "role" : "group", id),
                        row -> new Bundle(id, row.text("handle"), Scope.split(row.text("scopes")))));
    }

    @Override
    public Mono<Member> member(TenantId tenant, BundleId id, UserId user) {
        return reads.one(Query.of(MEMBERS, tenant, id).and("user_id = ?", user), BundleQueries::member);
    }

    @Override
    public Mono<Page<Member>> members(TenantId tenant, BundleId id, PageRequest page) {
        return reads.list(Query.of(MEMBERS, tenant, id).page("user_id", page), BundleQueries::member)
                .map(rows -> page.page(rows, member -> member.id().value()));
    }

    private static Member member(Columns row) {
        Profile profile = StoredJson.read(row.text("profile"), Profile.class);
        return new Member(
                new UserId(row.text("user_id")),
                profile.email(),
                profile.name(),
                row.time("added_at"),
                row.optional("added_by", String.class));
    }
}
