package dev.gatebook.persistence.protection.threat;

import dev.gatebook.application.protection.threat.StoredThreatFeeds;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.protection.threat.FeedId;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class FeedQueries implements StoredThreatFeeds {

    private static final String OF_TENANT = "SELECT * FROM threat_feeds WHERE tenant_id = ?";

    private final Reads reads;

    FeedQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<StoredFeed> find(TenantId tenant, FeedId id) {
        return reads.one(Query.of(OF_TENANT, tenant).and("id = ?", id), FeedQueries::kept);
    }

    @Override
    public Mono<Page<StoredFeed>> list(TenantId tenant, PageRequest page) {
        return page(Query.of(OF_TENANT, tenant), page);
    }

    @Override
    public Mono<Page<StoredFeed>> inUse(PageRequest page) {
        return page(
                Query.of(
                        "SELECT * FROM threat_feeds f WHERE (SELECT state FROM tenants t WHERE t.id = f.tenant_id) = 'active'"),
                page);
    }

    private Mono<Page<StoredFeed>> page(Query query, PageRequest page) {
        return reads.list(query.page("id", page), FeedQueries::kept)
                .map(rows -> page.page(rows, kept -> kept.feed().id().value()));
    }

    private static StoredFeed kept(Columns row) {
        return new StoredFeed(
                new TenantId(row.text("tenant_id")),
                StoredJson.read(row.text("body"), ThreatFeed.class),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
