package dev.gatebook.application.audit.log;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Follows a tenant's ledger as it grows. A reader's place is one number, and the next page is read only when it has taken the last. */
@ApplicationService
public final class AuditStreams {
    private static final int PAGE = 250;
    private static final int MAX_OPEN = 100;
    private static final Duration RECHECK = Duration.ofMillis(500);

    private final AuditLog log;
    private final AuditFeed feed;
    private final Chains chains;
    private final Map<TenantId, Integer> open = new ConcurrentHashMap<>();

    public AuditStreams(AuditLog log, AuditFeed feed, Chains chains) {
        this.log = log;
        this.feed = feed;
        this.chains = chains;
    }

    /** Without a position it starts at the head. The stream fails once the caller would no longer be admitted. */
    public Mono<Flux<AuditEntry>> follow(
            TenantContext tenant, TypePatterns types, @Nullable Long after, AccessRecheck recheck) {
        return log.retained(tenant).map(span -> {
            long start = requireNonNullElse(after, span.upTo());
            if (start < span.after()) {
                throw AuditLog.PAST_RETENTION;
            } else if (start > span.upTo()) {
                throw Refusal.invalid("Last-Event-ID", "is past the ledger's last position, " + span.upTo());
            } else if (open.getOrDefault(tenant.id(), 0) >= MAX_OPEN) {
                throw Refusal.unavailable("A tenant may have " + MAX_OPEN + " streams open on one node.");
            }
            return Flux.defer(() -> entries(tenant.id(), AuditFilter.inOrder(types), new AtomicLong(start), recheck))
                    .takeUntilOther(Mono.delay(RECHECK).then(recheck.confirm()).repeat())
                    .doFirst(() -> open.merge(tenant.id(), 1, Integer::sum))
                    .doFinally(end -> open.computeIfPresent(tenant.id(), (id, count) -> count == 1 ? null : count - 1));
        });
    }

    private Flux<AuditEntry> entries(TenantId tenant, AuditFilter filter, AtomicLong cursor, AccessRecheck recheck) {
        return Mono.defer(() -> chains.headPast(tenant, cursor.get()))
                .flatMap(head -> feed.list(
                                tenant, filter, new AuditFeed.Span(cursor.get(), head), new PageRequest(null, PAGE))
                        // Pruning may overtake a slow reader. A page without holes shows by itself that it has not.
                        .filterWhen(page -> page.items().size() == head - cursor.get()
                                ? Mono.just(true)
                                : feed.prunedUpTo(tenant).map(pruned -> pruned <= cursor.get()))
                        .switchIfEmpty(Mono.error(AuditLog.PAST_RETENTION))
                        .doOnNext(page -> cursor.set(
                                page.nextCursor() == null
                                        ? head
                                        : page.items().get(PAGE - 1).position())))
                .delayUntil(page -> recheck.confirm())
                .repeat()
                .concatMapIterable(Page::items, 1);
    }
}
