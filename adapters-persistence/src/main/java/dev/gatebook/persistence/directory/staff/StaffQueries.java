package dev.gatebook.persistence.directory.staff;

import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class StaffQueries implements StaffMembers {
    // An account that is gone leaves the list.
    private static final String MEMBERS = """
            SELECT s.*, u.profile FROM staff s JOIN users u ON u.tenant_id = (SELECT id FROM tenants WHERE slug = 'system') AND u.id = s.user_id
            WHERE s.tenant_id = ? AND role IS NOT NULL""";

    private final Reads reads;
    private final NodeCache cache;

    StaffQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
    }

    @Override
    public Mono<StaffRole> roleOf(TenantId tenant, UserId user) {
        return cache.get(
                tenant,
                new StaffKey(user.value()),
                StaffRole.class,
                () -> reads.one(
                        Query.of(
                                "SELECT role FROM staff WHERE tenant_id = ? AND user_id = ? AND role IS NOT NULL",
                                tenant,
                                user),
                        row -> row.choice("role", StaffRole.class)));
    }

    @Override
    public Mono<StaffRole> asOrganizationMember(TenantId tenant, UserId user) {
        return reads.one(
                Query.of(
                        "SELECT 1 FROM organization_members, tenants t WHERE user_id = ? AND t.id = ? AND t.slug = 'system' LIMIT 1",
                        user,
                        tenant),
                row -> StaffRole.ORGANIZATION_MEMBER);
    }

    @Override
    public Mono<List<TenantId>> workplaces(UserId user, boolean ever) {
        return reads.list(
                Query.of(
                        "SELECT tenant_id FROM staff WHERE user_id = ? AND (? OR role IS NOT NULL) ORDER BY 1",
                        user,
                        ever),
                row -> new TenantId(row.text("tenant_id")));
    }

    @Override
    public Mono<List<TenantId>> everyTenant() {
        return reads.list(Query.of("SELECT id FROM tenants ORDER BY id"), row -> new TenantId(row.text("id")));
    }

    @Override
    public Mono<Page<StaffMember>> list(TenantId tenant, PageRequest page) {
        return reads.list(Query.of(MEMBERS, tenant).page("user_id", page), StaffQueries::member)
                .map(rows -> page.page(rows, member -> member.id().value()));
    }

    @Override
    public Mono<StaffMember> find(TenantId tenant, UserId user) {
        return reads.one(Query.of(MEMBERS, tenant).and("user_id = ?", user), StaffQueries::member);
    }

    private static StaffMember member(Columns row) {
        Profile profile = StoredJson.read(row.text("profile"), Profile.class);
        return new StaffMember(
                new UserId(row.text("user_id")),
                profile.email(),
                profile.name(),
                row.choice("role", StaffRole.class),
                row.time("joined_at"));
    }
}
