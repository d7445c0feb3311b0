package dev.gatebook.domain.protection.threat;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreatFeedsTest {
    private static final TenantId TENANT = new TenantId("tnt_1");
    private static final ThreatFeed SMALL = feed("small", 10);
    private static final ThreatFeed REST = feed("rest", ThreatFeed.MAX_RANGES - 10);
    private static final ThreatFeed FAILING = SMALL.with(SMALL.contents(), "Timed out.");

    private final AggregateScenario feeds = new AggregateScenario(ThreatFeeds.class);

    @Test
    void aFeedIsAdded() {
        feeds.given()
                .when(new ThreatFeeds.Add(TENANT, SMALL))
                .records(added(SMALL))
                .answers(SMALL);
    }

    @Test
    void aTenantHasAtMostTwentyFeeds() {
        List<FeedEvent> nineteen =
                IntStream.range(0, 19).mapToObj(n -> added(feed("n" + n, 1))).toList();
        feeds.given(nineteen).when(new ThreatFeeds.Add(TENANT, SMALL)).records(added(SMALL));
        feeds.given(nineteen, added(SMALL))
                .when(new ThreatFeeds.Add(TENANT, feed("more", 1)))
                .refuses("too_many_threat_feeds");
    }

    @Test
    void allFeedsShareOneLimitOfRanges() {
        feeds.given(added(REST)).when(new ThreatFeeds.Add(TENANT, SMALL)).records(added(SMALL));
        feeds.given(added(REST))
                .when(new ThreatFeeds.Add(TENANT, feed("more", 11)))
                .refuses("too_many_ranges");
    }

    @Test
    void aRemovedFeedFreesItsRanges() {
        ThreatFeed more = feed("more", 11);
        feeds.given(added(REST), new FeedEvent.Removed(REST))
                .when(new ThreatFeeds.Add(TENANT, more))
                .records(added(more));
    }

    @Test
    void newContentsTakeThePlaceOfTheOldWithinTheLimit() {
        ThreatFeed.Contents found = new ThreatFeed.Contents(10, new Fingerprint("new"));
        ThreatFeed after = SMALL.with(found, null);
        feeds.given(added(REST), added(SMALL))
                .when(refresh(found, null))
                .records(new FeedEvent.Refreshed(after))
                .answers(after);
    }

    @Test
    void contentsOverTheLimitLeaveTheOldOnesInForce() {
        ThreatFeed after = SMALL.with(SMALL.contents(), "A tenant's threat feeds may hold 250000 ranges together.");
        feeds.given(added(REST), added(SMALL))
                .when(refresh(new ThreatFeed.Contents(11, new Fingerprint("new")), null))
                .records(new FeedEvent.Refreshed(after));
    }

    @Test
    void aFailedRefreshLeavesTheOldContentsInForce() {
        feeds.given(added(SMALL)).when(refresh(null, "Timed out.")).records(new FeedEvent.Refreshed(FAILING));
    }

    @Test
    void aSuccessClearsTheError() {
        feeds.given(added(SMALL), new FeedEvent.Refreshed(FAILING))
                .when(refresh(SMALL.contents(), null))
                .records(new FeedEvent.Refreshed(SMALL));
    }

    @Test
    void theSameContentsOrTheSameErrorRecordNothing() {
        feeds.given(added(SMALL))
                .when(refresh(SMALL.contents(), null))
                .recordsNothing()
                .answers(SMALL);
        feeds.given(added(SMALL), new FeedEvent.Refreshed(FAILING))
                .when(refresh(null, "Timed out."))
                .recordsNothing();
    }

    @Test
    void aRemovalAnswersWithTheFeed() {
        feeds.given(added(SMALL))
                .when(new ThreatFeeds.Remove(TENANT, SMALL.id()))
                .records(new FeedEvent.Removed(SMALL))
                .answers(SMALL);
    }

    @Test
    void aRemovedOrUnknownFeedIsNotFound() {
        for (List<?> history : List.of(List.of(), List.of(added(SMALL), new FeedEvent.Removed(SMALL)))) {
            feeds.given(history).when(refresh(SMALL.contents(), null)).refuses("threat_feed_not_found");
            feeds.given(history)
                    .when(new ThreatFeeds.Remove(TENANT, SMALL.id()))
                    .refuses("threat_feed_not_found");
        }
    }

    private static ThreatFeed feed(String name, int ranges) {
        return new ThreatFeed(
                new FeedId("feed_" + name),
                name,
                ThreatFeed.Response.BLOCK,
                null,
                new VaultRef("vsc_" + name),
                new ThreatFeed.Contents(ranges, new Fingerprint(name)),
                null);
    }

    private static FeedEvent added(ThreatFeed feed) {
        return new FeedEvent.Added(TENANT, feed);
    }

    private static ThreatFeeds.Refresh refresh(ThreatFeed.Contents found, String error) {
        return new ThreatFeeds.Refresh(TENANT, SMALL.id(), found, error);
    }
}
