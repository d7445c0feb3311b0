package dev.gatebook.application.audit.subscription;

import dev.gatebook.domain.audit.subscription.SubscriptionId;
import dev.gatebook.domain.audit.subscription.SubscriptionTerms;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** How far each subscription has come. One node at a time has a subscription's lease, which lapses if the node dies. */
public interface DeliveryCursors {
    /**
     * A subscription that is leased, as it then stood.
     *
     * @param revision the position of its last change
     * @param lostUpTo how far its falling behind retention has been recorded
     */
    record Lease(
            String token,
            TenantId tenant,
            SubscriptionId id,
            SubscriptionTerms terms,
            VaultRef signingSecret,
            long revision,
            long position,
            int failures,
            long lostUpTo) {}

    /** Leases some that are enabled, due, and behind their chain's head. */
    Mono<List<Lease>> lease(int limit);

    /** Moves the cursor and renews the lease. False if the lease is lost or the subscription has changed. */
    Mono<Boolean> advance(Lease lease, long position, @Nullable Delivery delivery);

    /** Counts a failure. The next try waits that long, or until the subscription is changed. */
    Mono<Void> fail(Lease lease, Delivery delivery, Duration wait);

    Mono<Void> noteLoss(Lease lease, long upTo);

    Mono<Void> release(Lease lease);

    Mono<Void> forgetDeliveriesBefore(Instant time);
}
