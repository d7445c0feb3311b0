package dev.gatebook.domain.protection.threat;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Optional;

/** Each holds the feed as it now is, or last was. */
public interface FeedEvent extends DomainEvent {

    ThreatFeed feed();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.THREAT_FEED, feed().id());
    }

    @Override
    default EntryData data() {
        return EntryData.of("name", feed().name())
                .and("response", feed().response())
                // A query often holds a key.
                .and(
                        "url",
                        Optional.ofNullable(feed().url())
                                .map(url -> url.value().split("\\?", 2)[0])
                                .orElse(null))
                .and("ranges", feed().contents().ranges())
                .and("error", feed().error());
    }

    @Stored("security.threat_feed_added")
    record Added(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("feed") ThreatFeed feed) implements FeedEvent {}

    @Stored("security.threat_feed_refreshed")
    record Refreshed(@StoredAs("feed") ThreatFeed feed) implements FeedEvent {
        @Override
        public Outcome outcome() {
            return feed.error() == null ? Outcome.SUCCESS : Outcome.FAILURE;
        }
    }

    @Stored("security.threat_feed_removed")
    record Removed(@StoredAs("feed") ThreatFeed feed) implements FeedEvent {}
}
