package dev.gatebook.domain.protection.threat;

import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A tenant's threat feeds. Together they hold at most {@link ThreatFeed#MAX_RANGES} ranges. */
public class ThreatFeeds {

    private static final int MAX_FEEDS = 20;
    private static final Refusal TOO_MANY = Refusal.conflict(
            "too_many_ranges", "A tenant's threat feeds may hold " + ThreatFeed.MAX_RANGES + " ranges together.");

    /** Each answers with the feed. */
    public interface OnFeed extends Decision<ThreatFeed> {
        TenantId tenantId();

        @TargetAggregateIdentifier
        default String stream() {
            return idOf(tenantId());
        }

        @Override
        default Class<ThreatFeed> outcomeType() {
            return ThreatFeed.class;
        }
    }

    public record Add(TenantId tenantId, ThreatFeed feed) implements OnFeed {}

    /** It has what was found, or the error. It is recorded only if it changes one of them. */
    public record Refresh(
            TenantId tenantId,
            FeedId feedId,
            ThreatFeed.@Nullable Contents found,
            @Nullable String error) implements OnFeed {}

    public record Remove(TenantId tenantId, FeedId feedId) implements OnFeed {}

    @AggregateIdentifier
    @Nullable
    String id;

    private final Map<FeedId, ThreatFeed> feeds = new HashMap<>();

    ThreatFeeds() {}

    private static String idOf(TenantId tenant) {
        return "wtl_" + tenant.value().substring(TenantId.PREFIX.length());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    ThreatFeed add(Add command) {
        if (feeds.size() >= MAX_FEEDS) {
            throw Refusal.conflict("too_many_threat_feeds", "A tenant may have " + MAX_FEEDS + " threat feeds.");
        }
        if (!hasRoomFor(command.feed().contents().ranges())) {
            throw TOO_MANY;
        }
        apply(new FeedEvent.Added(command.tenantId(), command.feed()));
        return command.feed();
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    ThreatFeed refresh(Refresh command) {
        ThreatFeed before = existing(command.feedId());
        ThreatFeed.Contents found = command.found();
        ThreatFeed after =
                found != null && hasRoomFor(found.ranges() - before.contents().ranges())
                        ? before.with(found, null)
                        : before.with(before.contents(), requireNonNullElse(command.error(), TOO_MANY.getMessage()));
        if (!after.equals(before)) {
            apply(new FeedEvent.Refreshed(after));
        }
        return after;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    ThreatFeed remove(Remove command) {
        ThreatFeed feed = existing(command.feedId());
        apply(new FeedEvent.Removed(feed));
        return feed;
    }

    private boolean hasRoomFor(int more) {
        return more
                        + feeds.values().stream()
                                .mapToInt(feed -> feed.contents().ranges())
                                .sum()
                <= ThreatFeed.MAX_RANGES;
    }

    private ThreatFeed existing(FeedId feed) {
        return Optional.ofNullable(feeds.get(feed)).orElseThrow(() -> ThreatFeed.NOT_FOUND);
    }

    @EventSourcingHandler
    void on(FeedEvent event) {
        if (event instanceof FeedEvent.Added added) {
            id = idOf(added.tenantId());
        }
        if (event instanceof FeedEvent.Removed) {
            feeds.remove(event.feed().id());
        } else {
            feeds.put(event.feed().id(), event.feed());
        }
    }
}
