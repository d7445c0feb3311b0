package dev.gatebook.domain.protection.screening;

import dev.gatebook.domain.protection.threat.FeedId;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.settings.CaptchaProvider;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a request met before anyone was signed in. The entry's context has its address. */
public interface ScreeningEvent extends DomainEvent {

    enum CaptchaReason implements Choice {
        ALWAYS,
        FAILURES,
        THREAT_FEED
    }

    @Override
    default Subject target() {
        return Subject.user(null);
    }

    @Override
    default Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Stored(value = "security.threat_feed_hit", pruned = PruningStage.SINGLE)
    record FeedHit(
            @StoredAs("feed_id") FeedId feedId,
            @StoredAs("name") String name,
            @StoredAs("response") ThreatFeed.Response response,
            @StoredAs("user_id") @Nullable UserId userId)
            implements ScreeningEvent {
        @Override
        public Subject target() {
            return Subject.user(userId);
        }

        @Override
        public EntryData data() {
            return EntryData.of("feed_id", feedId).and("name", name).and("response", response);
        }
    }

    @Stored(value = "security.captcha_required", pruned = PruningStage.SINGLE)
    record CaptchaRequired(@StoredAs("reason") CaptchaReason reason) implements ScreeningEvent {
        @Override
        public EntryData data() {
            return EntryData.of("reason", reason);
        }
    }

    @Stored(value = "security.captcha_passed", pruned = PruningStage.SINGLE)
    record CaptchaPassed(
            @StoredAs("reason") CaptchaReason reason,
            @StoredAs("provider") CaptchaProvider provider) implements ScreeningEvent {
        @Override
        public Outcome outcome() {
            return Outcome.SUCCESS;
        }

        @Override
        public EntryData data() {
            return EntryData.of("reason", reason).and("provider", provider);
        }
    }

    @Stored(value = "security.captcha_failed", pruned = PruningStage.SINGLE)
    record CaptchaFailed(
            @StoredAs("reason") CaptchaReason reason,
            @StoredAs("provider") CaptchaProvider provider,
            @StoredAs("error") String error)
            implements ScreeningEvent {
        @Override
        public EntryData data() {
            return EntryData.of("reason", reason).and("provider", provider).and("error", error);
        }
    }

    /** Stands for refusals of one kind that came too fast for an entry each. The context is that of the first. */
    @Stored(value = "security.refusals_counted", pruned = PruningStage.SINGLE)
    record RefusalsCounted(
            @StoredAs("error") String error,
            @StoredAs("count") long count,
            @StoredAs("since") Instant since) implements ScreeningEvent {
        @Override
        public EntryData data() {
            return EntryData.of("error", error).and("count", count).and("since", since);
        }
    }
}
