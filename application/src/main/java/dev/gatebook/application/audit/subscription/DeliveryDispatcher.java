package dev.gatebook.application.audit.subscription;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Gives each subscription that has something to deliver its turn. No turn holds a thread, so a dead receiver delays no other. */
@ApplicationService
public final class DeliveryDispatcher implements ScheduledTask {
    private static final int MAX_TURNS = 256;
    private static final Duration HISTORY = Duration.ofDays(7);

    private final DeliveryRun.Dependencies means;
    private final AtomicInteger turns = new AtomicInteger();

    public DeliveryDispatcher(
            DeliveryCursors cursors,
            DeliveryTransports transports,
            AuditFeed feed,
            Chains chains,
            Vault vault,
            Ledger ledger,
            IdGenerator ids,
            Clock clock) {
        this.means = new DeliveryRun.Dependencies(cursors, transports, feed, chains, vault, ledger, ids, clock);
    }

    /** Leases as many as this node has room for. Each turn runs once it is subscribed to, and then gives its lease back. */
    public Flux<Mono<Void>> dueTurns() {
        return Mono.fromSupplier(() -> MAX_TURNS - turns.get())
                .filter(room -> room > 0)
                .flatMap(means.cursors()::lease)
                .flatMapIterable(leases -> leases)
                .map(lease -> Mono.usingWhen(Mono.just(lease), held -> DeliveryRun.take(means, held), this::release)
                        .doFirst(turns::incrementAndGet)
                        .doFinally(end -> turns.decrementAndGet()));
    }

    @Override
    public String name() {
        return "forget_deliveries";
    }

    @Override
    public Duration interval() {
        return Duration.ofHours(1);
    }

    @Override
    public Mono<Void> run() {
        return means.cursors().forgetDeliveriesBefore(means.clock().instant().minus(HISTORY));
    }

    /** A lease that cannot be given back runs out. */
    private Mono<Void> release(DeliveryCursors.Lease lease) {
        return means.cursors().release(lease).onErrorComplete(Refusal::isOutage);
    }
}
