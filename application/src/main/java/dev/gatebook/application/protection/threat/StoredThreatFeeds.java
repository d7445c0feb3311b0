package dev.gatebook.application.protection.threat;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.protection.threat.FeedId;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.TenantId;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** Reads threat feeds. */
public interface StoredThreatFeeds {

    record StoredFeed(TenantId tenantId, ThreatFeed feed, Instant createdAt, Instant updatedAt) {}

    Mono<StoredFeed> find(TenantId tenant, FeedId id);

    Mono<Page<StoredFeed>> list(TenantId tenant, PageRequest page);

    /** Those of all active tenants. */
    Mono<Page<StoredFeed>> inUse(PageRequest page);
}
