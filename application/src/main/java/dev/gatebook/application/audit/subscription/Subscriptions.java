package dev.gatebook.application.audit.subscription;

import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.audit.subscription.SubscriptionId;
import dev.gatebook.domain.audit.subscription.SubscriptionTerms;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads webhooks and destinations. Each list has one more than its page holds. */
public interface Subscriptions {
    /** The position is that of the last entry that is delivered or passed over. */
    record Stored(
            SubscriptionId id,
            SubscriptionTerms terms,
            VaultRef signingSecret,
            long position,
            int failures,
            Instant createdAt,
            Instant updatedAt) {}

    Mono<Stored> find(TenantId tenant, SubscriptionId id);

    Mono<List<Stored>> list(TenantId tenant, String idPrefix, PageRequest page);

    /** Newest first. */
    Mono<List<Delivery>> deliveries(TenantId tenant, SubscriptionId id, PageRequest page);
}
