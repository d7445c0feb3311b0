package dev.gatebook.application.audit.subscription;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.audit.subscription.BatchDelivered;
import dev.gatebook.domain.audit.subscription.BatchFailed;
import dev.gatebook.domain.audit.subscription.FellBehind;
import dev.gatebook.domain.audit.subscription.SubscriptionTerms;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** One subscription's deliveries, in order, for as long as it has the lease and something to deliver. */
final class DeliveryRun {
    private static final int PAGE = 100;
    /** Then others get the chance of a turn. */
    private static final Duration LONGEST = Duration.ofSeconds(10);
    /** Then the rest of a page is read anew, so that nothing is sent long after its erasure. */
    private static final Duration PAGE_LIFE = Duration.ofSeconds(1);

    private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
    private static final int MAX_DOUBLINGS = 9;
    /** Pushing these would make more of them without end. */
    private static final Set<String> NEVER_PUSHED = Set.of(BatchDelivered.TYPE, BatchFailed.TYPE);

    record Dependencies(
            DeliveryCursors cursors,
            DeliveryTransports transports,
            AuditFeed feed,
            Chains chains,
            Vault vault,
            Ledger ledger,
            IdGenerator ids,
            Clock clock) {}

    record Batch(TenantId tenantId, List<AuditEntry> entries) {}

    private final Dependencies means;
    private final DeliveryCursors.Lease lease;
    private final Secret signingSecret;
    private final @Nullable Secret credential;
    private final Instant began;
    private long position;
    private int failures;
    private long lostUpTo;

    private DeliveryRun(
            Dependencies means, DeliveryCursors.Lease lease, Secret signingSecret, @Nullable Secret credential) {
        this.means = means;
        this.lease = lease;
        this.signingSecret = signingSecret;
        this.credential = credential;
        this.began = means.clock().instant();
        this.position = lease.position();
        this.failures = lease.failures();
        this.lostUpTo = lease.lostUpTo();
    }

    /** A secret that is gone means that the subscription has just changed. */
    static Mono<Void> take(Dependencies means, DeliveryCursors.Lease lease) {
        VaultRef ref = lease.terms().credential();
        Mono<Optional<Secret>> credential = ref == null
                ? Mono.just(Optional.empty())
                : means.vault().reveal(lease.tenant(), ref).map(Optional::of);
        return means.vault()
                .reveal(lease.tenant(), lease.signingSecret())
                .zipWith(credential, (secret, given) -> new DeliveryRun(means, lease, secret, given.orElse(null)))
                .flatMapMany(turn -> Mono.defer(turn::deliverPage)
                        .repeat(() -> !turn.isOver(turn.began, LONGEST))
                        .takeWhile(goOn -> goOn))
                .then();
    }

    /** Answers whether to go on. */
    private Mono<Boolean> deliverPage() {
        TypePatterns types = new TypePatterns(lease.terms().eventTypes());
        return means.chains()
                .head(lease.tenant())
                .flatMap(head -> means.feed()
                        .toPush(lease.tenant(), types, new AuditFeed.Span(position, head.position()), PAGE)
                        .delayUntil(page -> recordAnyLoss())
                        .flatMap(page -> {
                            boolean more = page.nextCursor() != null;
                            long end = more ? page.items().get(PAGE - 1).position() : head.position();
                            List<AuditEntry> entries = page.items().stream()
                                    .filter(entry -> !NEVER_PUSHED.contains(entry.type()))
                                    .toList();
                            return deliverFrom(entries, means.clock().instant(), end, more);
                        }));
    }

    private Mono<Boolean> deliverFrom(List<AuditEntry> entries, Instant read, long end, boolean more) {
        if (entries.isEmpty()) {
            return advance(end, null).map(held -> held && more);
        }
        int size = lease.id().isWebhook() ? 1 : entries.size();
        return deliver(entries.subList(0, size))
                .flatMap(done -> !done || isOver(read, PAGE_LIFE)
                        ? Mono.just(done)
                        : deliverFrom(entries.subList(size, entries.size()), read, end, more));
    }

    private boolean isOver(Instant start, Duration length) {
        return means.clock().instant().isAfter(start.plus(length));
    }

    private Mono<Boolean> deliver(List<AuditEntry> parcel) {
        AuditEntry first = parcel.get(0);
        long last = parcel.get(parcel.size() - 1).position();
        Instant start = means.clock().instant();
        BiFunction<@Nullable Integer, @Nullable String, Delivery> attempt = (status, error) -> new Delivery(
                means.ids().next(Delivery.PREFIX),
                first.position(),
                first.id(),
                first.type(),
                parcel.size(),
                failures + 1,
                error == null ? Outcome.SUCCESS : Outcome.FAILURE,
                status,
                error,
                Duration.between(start, means.clock().instant()).toMillis(),
                start);
        return send(parcel)
                .singleOptional()
                .flatMap(status -> recordForDestination(
                                new BatchDelivered(lease.id(), first.position(), last, parcel.size()))
                        .then(advance(last, attempt.apply(status.orElse(null), null))))
                .onErrorResume(
                        Outbound.Failure.class,
                        failure -> (failures == 0
                                        ? recordForDestination(
                                                new BatchFailed(lease.id(), first.position(), failure.getMessage()))
                                        : Mono.<Void>empty())
                                .then(means.cursors()
                                        .fail(
                                                lease,
                                                attempt.apply(failure.status(), failure.getMessage()),
                                                FIRST_WAIT.multipliedBy(1L << Math.min(failures, MAX_DOUBLINGS))))
                                .thenReturn(false));
    }

    /** Empty for Kafka, which has no status. */
    private Mono<Integer> send(List<AuditEntry> parcel) {
        SubscriptionTerms terms = lease.terms();
        AuditEntry first = parcel.get(0);
        return switch (terms.channel()) {
            case WEBHOOK ->
                means.transports().post(requireNonNull(terms.url()), first.id(), first, signingSecret, null);
            case HTTP ->
                means.transports()
                        .post(
                                requireNonNull(terms.url()),
                                first.id() + "_" + parcel.get(parcel.size() - 1).position(),
                                new Batch(lease.tenant(), parcel),
                                signingSecret,
                                credential);
            case KAFKA ->
                means.transports()
                        .produce(requireNonNull(terms.kafka()), credential, lease.tenant(), parcel)
                        .then(Mono.empty());
        };
    }

    private Mono<Boolean> advance(long reached, @Nullable Delivery delivery) {
        return means.cursors().advance(lease, reached, delivery).doOnNext(held -> {
            position = reached;
            failures = delivery == null ? failures : 0;
        });
    }

    /** Asked after a page is read, so that no pruning can have thinned the page unnoticed. */
    private Mono<Void> recordAnyLoss() {
        return means.feed()
                .prunedUpTo(lease.tenant())
                .filter(pruned -> pruned > Math.max(position, lostUpTo))
                .flatMap(pruned -> record(new FellBehind(lease.id(), position, pruned))
                        .then(means.cursors().noteLoss(lease, pruned))
                        .doOnSuccess(noted -> lostUpTo = pruned));
    }

    private Mono<Void> recordForDestination(DomainEvent event) {
        return lease.id().isWebhook() ? Mono.empty() : record(event);
    }

    private Mono<Void> record(DomainEvent event) {
        return means.ledger()
                .run(
                        Origin.ofSystem(means.ids().next("req_"), lease.tenant()),
                        transaction -> transaction.record(event));
    }
}
