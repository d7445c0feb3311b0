package dev.gatebook.application.protection.threat;

import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Finds the feeds that list a request's address. */
public final class Threats {

    private final AddressLists lists;
    private final RefusalSampling floods;

    public Threats(AddressLists lists, RefusalSampling floods) {
        this.lists = lists;
        this.floods = floods;
    }

    public static ScreeningEvent hit(ThreatFeed feed, @Nullable UserId user) {
        return new ScreeningEvent.FeedHit(feed.id(), feed.name(), feed.response(), user);
    }

    public Mono<Void> refuseBlocked(RequestContext call) {
        return meets(call, ThreatFeed.Response.BLOCK)
                .flatMap(blocked -> blocked ? Mono.error(SignInFailure.ADDRESS_BLOCKED.refusal()) : Mono.empty());
    }

    /** Whether a feed with this response lists the address. A hit is recorded. */
    public Mono<Boolean> meets(RequestContext call, ThreatFeed.Response response) {
        return listing(call, feed -> feed.response() == response)
                .next()
                .delayUntil(feed -> floods.record(
                        call.origin(), "threat_feed_" + response.value(), write -> write.record(hit(feed, null))))
                .hasElement();
    }

    public List<ThreatFeed> listing(LedgerTransaction write, RequestContext call) {
        return call.tenant().feeds().isEmpty()
                ? List.of()
                : write.detour(
                        call.tenant().feeds(), () -> listing(call, any -> true).collectList());
    }

    private Flux<ThreatFeed> listing(RequestContext call, Predicate<ThreatFeed> wanted) {
        String ip = call.request().whereabouts().ip();
        return ip == null
                ? Flux.empty()
                : Flux.fromIterable(call.tenant().feeds())
                        .filter(wanted)
                        .filterWhen(feed -> lists.holds(call.tenantId(), feed, ip));
    }
}
