package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;

/** An event whose target is an application. */
public interface ApplicationEvent extends DomainEvent {
    ApplicationId applicationId();

    @Override
    default Subject target() {
        return Subject.application(applicationId());
    }
}
