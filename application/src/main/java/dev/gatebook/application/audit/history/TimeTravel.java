package dev.gatebook.application.audit.history;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.permissions.evaluation.PastGraphs;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.PastReads;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Input;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Gives {@code as_of} its meaning. */
@ApplicationService
final class TimeTravel implements PastReads, PastGraphs {
    private static final List<Scope> NEEDED = List.of(new Scope("audit:read"));

    private final HistoricalState history;
    private final AuditLog log;
    private final AuditFeed feed;

    TimeTravel(HistoricalState history, AuditLog log, AuditFeed feed) {
        this.history = history;
        this.log = log;
        this.feed = feed;
    }

    @Override
    public <T> Mono<T> read(RequestContext context, @Nullable String asOf, Subject about, Supplier<Mono<T>> read) {
        return asOf == null
                ? read.get()
                : position(context, asOf)
                        .flatMap(position -> history.read(context.tenantId(), position, about, Mono.defer(read)));
    }

    @Override
    public <T> Mono<T> ask(RequestContext context, String asOf, Function<ForwardGraph, T> question) {
        return position(context, asOf).flatMap(position -> history.ask(context.tenantId(), position, question));
    }

    private Mono<Long> position(RequestContext context, String asOf) {
        context.caller().requireAny(NEEDED);
        Instant time = Input.time("as_of", asOf);
        if (time.isBefore(log.retainedSince(context.tenant()))) {
            throw AuditLog.PAST_RETENTION;
        }
        return feed.prunedUntil(context.tenantId())
                .filter(time::isBefore)
                .flatMap(pruned -> Mono.<Long>error(AuditLog.PAST_RETENTION))
                .switchIfEmpty(history.positionAt(context.tenantId(), time));
    }
}
