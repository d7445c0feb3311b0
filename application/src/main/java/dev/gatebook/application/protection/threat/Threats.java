package dev.gatebook.application.protection.threat;

import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Finds the feeds that list a request's address. */
@ApplicationService
public final class Threats {

    private final AddressLists lists;
    private final RefusalSampling sampling;

    public Threats(AddressLists lists, RefusalSampling sampling) {
        this.lists = lists;
        this.sampling = sampling;
    }

    public static ScreeningEvent hit(ThreatFeed feed, @Nullable UserId user) {
        return new ScreeningEvent.FeedHit(feed.id(), feed.name(), feed.response(), user);
    }

    public Mono<Void> refuseBlocked(RequestContext context) {
        return meets(context, ThreatFeed.Response.BLOCK)
                .flatMap(blocked -> blocked ? Mono.error(ThreatFeed.BLOCKED) : Mono.empty());
    }

    /** Whether a feed with this response lists the address. A hit is recorded. */
    public Mono<Boolean> meets(RequestContext context, ThreatFeed.Response response) {
        return listing(context, feed -> feed.response() == response)
                .next()
                .delayUntil(feed -> sampling.record(
                        context.origin(),
                        "threat_feed_" + response.value(),
                        transaction -> transaction.record(hit(feed, null))))
                .hasElement();
    }

    public List<ThreatFeed> listing(LedgerTransaction transaction, RequestContext context) {
        return ActiveFeeds.of(context.tenant()).isEmpty()
                ? List.of()
                : transaction.externalCall(
                        ActiveFeeds.of(context.tenant()),
                        () -> listing(context, any -> true).collectList());
    }

    private Flux<ThreatFeed> listing(RequestContext context, Predicate<ThreatFeed> wanted) {
        String ip = context.request().sessionOrigin().ip();
        return ip == null
                ? Flux.empty()
                : Flux.fromIterable(ActiveFeeds.of(context.tenant()))
                        .filter(wanted)
                        .filterWhen(feed -> lists.holds(context.tenantId(), feed, ip));
    }
}
