package dev.gatebook.persistence.controlplane.organization;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class OrganizationQueries implements Organizations {
    private static final String OF_SYSTEM = "tenant_id = (SELECT id FROM tenants WHERE slug = 'system')";
    private static final String MEMBERS = "SELECT m.*, u.profile FROM organization_members m JOIN users u ON u."
            + OF_SYSTEM + " AND u.id = m.user_id WHERE organization_id = ?";

    private final Reads reads;

    OrganizationQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<OrganizationView> find(OrganizationId id) {
        return reads.one(Query.of("SELECT * FROM organizations WHERE id = ?", id), OrganizationQueries::view);
    }

    @Override
    public Mono<Page<OrganizationView>> list(@Nullable UserId member, PageRequest page) {
        return reads.list(
                        Query.of("SELECT * FROM organizations WHERE true")
                                .and(
                                        "id IN (SELECT organization_id FROM organization_members WHERE user_id = ?)",
                                        member)
                                .page("id", page),
                        OrganizationQueries::view)
                .map(rows -> page.page(rows, found -> found.id().value()));
    }

    @Override
    public Mono<OrganizationMember> member(OrganizationId organization, UserId user) {
        return reads.one(Query.of(MEMBERS, organization).and("user_id = ?", user), OrganizationQueries::memberOf);
    }

    @Override
    public Mono<Page<OrganizationMember>> members(OrganizationId organization, PageRequest page) {
        return reads.list(Query.of(MEMBERS, organization).page("user_id", page), OrganizationQueries::memberOf)
                .map(rows -> page.page(rows, member -> member.id().value()));
    }

    @Override
    public Mono<List<OrganizationId>> knowing(List<Owner> identifiers) {
        return reads.list(
                Query.of(
                        "SELECT id FROM organizations o WHERE (SELECT 1 FROM vault_keys WHERE chain_id = o.id AND kind = ? AND owner = ANY (?) LIMIT 1) IS NOT NULL",
                        Owner.Kind.IDENTIFIER,
                        identifiers.stream().map(Owner::name).toArray(String[]::new)),
                row -> new OrganizationId(row.text("id")));
    }

    @Override
    public Mono<UserId> firstOperator() {
        return reads.one(
                Query.of("SELECT id FROM users WHERE " + OF_SYSTEM + " AND operator ORDER BY id LIMIT 1"),
                row -> new UserId(row.text("id")));
    }

    private static OrganizationView view(Columns row) {
        return new OrganizationView(
                new OrganizationId(row.text("id")),
                row.text("name"),
                new UserId(row.text("owner_id")),
                row.optional("plan", Plan::new),
                row.time("created_at"));
    }

    private static OrganizationMember memberOf(Columns row) {
        Profile profile = StoredJson.read(row.text("profile"), Profile.class);
        return new OrganizationMember(
                new UserId(row.text("user_id")),
                profile.email(),
                profile.name(),
                row.choice("role", OrganizationRole.class),
                row.time("joined_at"));
    }
}
