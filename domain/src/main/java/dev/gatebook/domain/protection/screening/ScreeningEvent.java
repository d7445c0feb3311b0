package dev.gatebook.domain.protection.screening;

import dev.gatebook.domain.protection.threat.FeedId;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Choice;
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

    @Stored("security.threat_feed_hit")
    record FeedHit(
            FeedId feedId,
            String name,
            ThreatFeed.Response response,
            @Nullable UserId userId) implements ScreeningEvent {
        @Override
        public Subject target() {
            return Subject.user(userId);
        }

        @Override
        public EntryData data() {
            return EntryData.of("feed_id", feedId).and("name", name).and("response", response);
        }
    }

    @Stored("security.captcha_required")
    record CaptchaRequired(CaptchaReason reason) implements ScreeningEvent {
        @Override
        public EntryData data() {
            return EntryData.of("reason", reason);
        }
    }

    @Stored("security.captcha_passed")
    record CaptchaPassed(CaptchaReason reason, CaptchaProvider provider) implements ScreeningEvent {
        @Override
        public Outcome outcome() {
            return Outcome.SUCCESS;
        }

        @Override
        public EntryData data() {
            return EntryData.of("reason", reason).and("provider", provider);
        }
    }

    @Stored("security.captcha_failed")
    record CaptchaFailed(CaptchaReason reason, CaptchaProvider provider, String error) implements ScreeningEvent {
        @Override
        public EntryData data() {
            return EntryData.of("reason", reason).and("provider", provider).and("error", error);
        }
    }

    /** Stands for refusals of one kind that came too fast for an entry each. The context is that of the first. */
    @Stored("security.refusals_counted")
    record RefusalsCounted(String error, long count, Instant since) implements ScreeningEvent {
        @Override
        public EntryData data() {
            return EntryData.of("error", error).and("count", count).and("since", since);
        }
    }
}
