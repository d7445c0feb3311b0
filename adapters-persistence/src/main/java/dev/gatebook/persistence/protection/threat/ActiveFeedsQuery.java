package dev.gatebook.persistence.protection.threat;

import dev.gatebook.application.protection.threat.ActiveFeeds;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.tenancy.tenant.TenantPart;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ActiveFeedsQuery implements TenantPart<ActiveFeeds> {
    private final Reads reads;

    ActiveFeedsQuery(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Class<ActiveFeeds> type() {
        return ActiveFeeds.class;
    }

    @Override
    public Mono<ActiveFeeds> load(TenantId tenant) {
        return reads.list(
                        Query.of("SELECT body FROM threat_feeds WHERE tenant_id = ? ORDER BY id", tenant),
                        row -> StoredJson.read(row.text("body"), ThreatFeed.class))
                .map(ActiveFeeds::new);
    }
}
