package dev.gatebook.domain.protection;

import dev.gatebook.domain.protection.flow.ActionPipeline;
import dev.gatebook.domain.protection.flow.ActionPipelineEvent;
import dev.gatebook.domain.protection.flow.FlowRunEvent;
import dev.gatebook.domain.protection.limit.RateLimitHit;
import dev.gatebook.domain.protection.screening.BruteForceDetected;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.protection.threat.FeedEvent;
import dev.gatebook.domain.protection.threat.ThreatFeeds;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;

public final class ProtectionModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                BruteForceDetected.class,
                RateLimitHit.class,
                ActionPipelineEvent.Created.class,
                ActionPipelineEvent.Updated.class,
                ActionPipelineEvent.Published.class,
                ActionPipelineEvent.Deleted.class,
                ActionPipelineEvent.Attached.class,
                ActionPipelineEvent.Detached.class,
                ActionPipelineEvent.Reordered.class,
                FlowRunEvent.Executed.class,
                FlowRunEvent.Completed.class,
                FeedEvent.Added.class,
                FeedEvent.Refreshed.class,
                FeedEvent.Removed.class,
                ScreeningEvent.FeedHit.class,
                ScreeningEvent.CaptchaRequired.class,
                ScreeningEvent.CaptchaPassed.class,
                ScreeningEvent.CaptchaFailed.class,
                ScreeningEvent.RefusalsCounted.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(ActionPipeline.class, ThreatFeeds.class);
    }
}
