package dev.gatebook.domain.audit;

import dev.gatebook.domain.audit.log.AuditExported;
import dev.gatebook.domain.audit.log.RebuildRequested;
import dev.gatebook.domain.audit.subscription.BatchDelivered;
import dev.gatebook.domain.audit.subscription.BatchFailed;
import dev.gatebook.domain.audit.subscription.DestinationCreated;
import dev.gatebook.domain.audit.subscription.DestinationDeleted;
import dev.gatebook.domain.audit.subscription.DestinationDisabled;
import dev.gatebook.domain.audit.subscription.DestinationUpdated;
import dev.gatebook.domain.audit.subscription.FellBehind;
import dev.gatebook.domain.audit.subscription.ReplayRequested;
import dev.gatebook.domain.audit.subscription.Subscription;
import dev.gatebook.domain.audit.subscription.WebhookCreated;
import dev.gatebook.domain.audit.subscription.WebhookDeleted;
import dev.gatebook.domain.audit.subscription.WebhookUpdated;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;

public final class AuditModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                AuditExported.class,
                RebuildRequested.class,
                BatchDelivered.class,
                BatchFailed.class,
                DestinationCreated.class,
                DestinationDeleted.class,
                DestinationDisabled.class,
                DestinationUpdated.class,
                FellBehind.class,
                ReplayRequested.class,
                WebhookCreated.class,
                WebhookDeleted.class,
                WebhookUpdated.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(Subscription.class);
    }
}
