package dev.gatebook.application.audit.log;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.audit.log.AuditExported;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A tenant's entries, as far back as it keeps them. */
@ApplicationService
public final class AuditLog {
    public static final Refusal PAST_RETENTION = new Refusal(
            Refusal.Kind.GONE,
            "past_retention",
            "That is from before the tenant's audit.retention_days, so entries since then may be gone.");

    public record EventType(String type, String category) {}

    private final AuditFeed feed;
    private final Ledger ledger;
    private final Clock clock;

    public AuditLog(AuditFeed feed, Ledger ledger, Clock clock) {
        this.feed = feed;
        this.ledger = ledger;
        this.clock = clock;
    }

    public Instant retainedSince(TenantContext tenant) {
        return clock.instant().minus(Duration.ofDays(tenant.settings().number(Setting.AUDIT_RETENTION_DAYS)));
    }

    public Mono<AuditFeed.Span> retained(TenantContext tenant) {
        return feed.since(tenant.id(), retainedSince(tenant));
    }

    /** In ascending order there is always a next cursor, so that a reader can poll. It moves past what the filter leaves out. */
    public Mono<Page<AuditEntry>> list(TenantContext tenant, AuditFilter filter, PageRequest request) {
        return retained(tenant).flatMap(span -> {
            long cursor = request.after() == null ? span.after() : Long.parseLong(request.after());
            if (cursor < span.after()) {
                return Mono.error(PAST_RETENTION);
            }
            return feed.list(tenant.id(), filter, span, request)
                    .map(page -> filter.order() == AuditFilter.Order.DESC || page.nextCursor() != null
                            ? page
                            : new Page<>(
                                    page.items(),
                                    PageRequest.cursor(Long.toString(Math.max(cursor, span.upTo()))),
                                    page.limit()));
        });
    }

    /** The export is recorded first, and ends with the entry before that one. Entries are read as they are taken. */
    public Mono<Flux<AuditEntry>> export(RequestContext context, AuditFilter filter, FileFormat format) {
        return retained(context.tenant())
                .delayUntil(span -> ledger.run(
                        context.origin(), transaction -> transaction.record(new AuditExported(format, span.upTo()))))
                .map(span -> PageRequest.all(
                        page -> feed.list(context.tenantId(), filter, span, page),
                        entry -> Long.toString(entry.position())));
    }

    public List<EventType> types() {
        return feed.types().stream()
                .map(type -> new EventType(type, type.substring(0, type.indexOf('.'))))
                .toList();
    }
}
