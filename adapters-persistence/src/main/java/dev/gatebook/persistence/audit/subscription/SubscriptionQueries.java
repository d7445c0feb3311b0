package dev.gatebook.persistence.audit.subscription;

import dev.gatebook.application.audit.subscription.Delivery;
import dev.gatebook.application.audit.subscription.Subscriptions;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.audit.subscription.SubscriptionId;
import dev.gatebook.domain.audit.subscription.SubscriptionTerms;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class SubscriptionQueries implements Subscriptions {
    private static final String STORED = "SELECT * FROM subscription_states WHERE tenant_id = ?";

    private final Reads reads;

    SubscriptionQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<Stored> find(TenantId tenant, SubscriptionId id) {
        return reads.one(Query.of(STORED, tenant).and("id = ?", id), SubscriptionQueries::stored);
    }

    @Override
    public Mono<List<Stored>> list(TenantId tenant, String idPrefix, PageRequest page) {
        return reads.list(
                Query.of(STORED, tenant).and("starts_with(id, ?)", idPrefix).page("id", page),
                SubscriptionQueries::stored);
    }

    @Override
    public Mono<List<Delivery>> deliveries(TenantId tenant, SubscriptionId id, PageRequest page) {
        return reads.list(
                Query.of("SELECT delivery FROM deliveries WHERE tenant_id = ? AND subscription_id = ?", tenant, id)
                        .and("id < ?", page.after())
                        .append("ORDER BY id DESC LIMIT ?", page.rowsToFetch()),
                row -> StoredJson.read(row.text("delivery"), Delivery.class));
    }

    static Stored stored(Columns row) {
        return new Stored(
                new SubscriptionId(row.text("id")),
                StoredJson.read(row.text("terms"), SubscriptionTerms.class),
                new VaultRef(row.text("signing_secret")),
                row.get("position", Long.class),
                row.get("failures", Integer.class),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
