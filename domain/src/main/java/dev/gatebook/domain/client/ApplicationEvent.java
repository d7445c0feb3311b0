package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;

/** An event whose target is an application. */
public interface ApplicationEvent extends DomainEvent {
    ApplicationId applicationId();

    @Override
    default Subject target() {
        return Subject.application(applicationId());
    }
}
