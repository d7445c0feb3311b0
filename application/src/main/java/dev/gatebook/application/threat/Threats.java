package dev.gatebook.application.threat;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.flood.Floods;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.signin.SignInFailure;
import dev.gatebook.domain.threat.ScreeningEvent;
import dev.gatebook.domain.threat.ThreatFeed;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Finds the feeds that list a request's address. */
public final class Threats {

    private final AddressLists lists;
    private final Floods floods;

    public Threats(AddressLists lists, Floods floods) {
        this.lists = lists;
        this.floods = floods;
    }

    public static ScreeningEvent hit(ThreatFeed feed, @Nullable UserId user) {
        return new ScreeningEvent.FeedHit(feed.id(), feed.name(), feed.response(), user);
    }

    public Mono<Void> refuseBlocked(Call call) {
        return meets(call, ThreatFeed.Response.BLOCK)
                .flatMap(blocked -> blocked ? Mono.error(SignInFailure.ADDRESS_BLOCKED.refusal()) : Mono.empty());
    }

    /** Whether a feed with this response lists the address. A hit is recorded. */
    public Mono<Boolean> meets(Call call, ThreatFeed.Response response) {
        return listing(call, feed -> feed.response() == response)
                .next()
                .delayUntil(feed -> floods.record(
                        call.origin(), "threat_feed_" + response.value(), write -> write.record(hit(feed, null))))
                .hasElement();
    }

    public List<ThreatFeed> listing(Write write, Call call) {
        return call.tenant().feeds().isEmpty()
                ? List.of()
                : write.detour(
                        call.tenant().feeds(), () -> listing(call, any -> true).collectList());
    }

    private Flux<ThreatFeed> listing(Call call, Predicate<ThreatFeed> wanted) {
        String ip = call.request().whereabouts().ip();
        return ip == null
                ? Flux.empty()
                : Flux.fromIterable(call.tenant().feeds())
                        .filter(wanted)
                        .filterWhen(feed -> lists.holds(call.tenantId(), feed, ip));
    }
}
