package dev.gatebook.application.audit.log;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Choice;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Counts sign-ins, failures and tokens over time, from the ledger. */
@ApplicationService
public final class Activity {

    public record Period(Instant start, long signIns, long failures, long tokens) {}

    private enum Interval implements Choice {
        HOUR,
        DAY
    }

    private final AuditFeed feed;
    private final Clock clock;

    public Activity(AuditFeed feed, Clock clock) {
        this.feed = feed;
        this.clock = clock;
    }

    /** The last 24 hours or the last 30 days, in UTC, of which the last is still running. */
    public Mono<List<Period>> of(TenantContext tenant, String interval) {
        boolean hourly = Choice.parse(Interval.class, "interval", interval) == Interval.HOUR;
        ChronoUnit unit = hourly ? ChronoUnit.HOURS : ChronoUnit.DAYS;
        int periods = hourly ? 24 : 30;
        Instant first = clock.instant().truncatedTo(unit).minus(periods - 1L, unit);
        return Flux.range(0, periods)
                .map(index -> first.plus(index, unit))
                .concatMap(start -> feed.activity(tenant.id(), start, start.plus(1, unit)))
                .collectList();
    }
}
