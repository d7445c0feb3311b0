package dev.gatebook.persistence.authentication.federation;

import dev.gatebook.application.authentication.federation.Connections;
import dev.gatebook.application.authentication.federation.StoredConnection;
import dev.gatebook.application.directory.user.Identities;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class FederationQueries implements Connections, Identities {
    private static final String OF_TENANT = "SELECT * FROM connections WHERE tenant_id = ?";

    private final Reads reads;

    FederationQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<StoredConnection> find(TenantId tenant, ConnectionId id) {
        return reads.one(Query.of(OF_TENANT, tenant).and("id = ?", id), FederationQueries::stored);
    }

    @Override
    public Mono<StoredConnection> bySlug(TenantId tenant, String slug) {
        return reads.one(Query.of(OF_TENANT, tenant).and("slug = ?", slug), FederationQueries::stored);
    }

    @Override
    public Mono<StoredConnection> forDomain(TenantId tenant, String domain) {
        return reads.one(
                Query.of(OF_TENANT, tenant).append("AND enabled AND ? = ANY (domains) ORDER BY id LIMIT 1", domain),
                FederationQueries::stored);
    }

    @Override
    public Mono<Page<StoredConnection>> list(TenantId tenant, PageRequest page) {
        return page(Query.of(OF_TENANT, tenant), page);
    }

    @Override
    public Mono<Page<StoredConnection>> inUse(PageRequest page) {
        return page(
                Query.of(
                        "SELECT * FROM connections c WHERE enabled AND (SELECT state FROM tenants t WHERE t.id = c.tenant_id) = 'active'"),
                page);
    }

    @Override
    public Mono<UserId> holderOf(TenantId tenant, Fingerprint key) {
        return reads.one(
                Query.of("SELECT user_id FROM identities WHERE tenant_id = ? AND key = ?", tenant, key),
                row -> new UserId(row.text("user_id")));
    }

    @Override
    public Mono<List<IdentityView>> of(TenantId tenant, UserId user) {
        return reads.list(
                Query.of(
                        "SELECT i.*, c.name FROM identities i JOIN connections c ON c.tenant_id = i.tenant_id AND c.id = i.connection_id WHERE i.tenant_id = ? AND user_id = ? ORDER BY linked_at",
                        tenant,
                        user),
                row -> new IdentityView(
                        new ConnectionId(row.text("connection_id")),
                        row.text("name"),
                        row.text("subject"),
                        row.time("linked_at")));
    }

    private Mono<Page<StoredConnection>> page(Query query, PageRequest page) {
        return reads.list(query.page("id", page), FederationQueries::stored)
                .map(rows -> page.page(rows, stored -> stored.id().value()));
    }

    private static StoredConnection stored(Columns row) {
        return new StoredConnection(
                new TenantId(row.text("tenant_id")),
                new ConnectionId(row.text("id")),
                StoredJson.read(row.text("setup"), ConnectionSetup.class),
                row.time("created_at"),
                row.time("updated_at"),
                row.time("refreshed_at"));
    }
}
