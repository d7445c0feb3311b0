package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApiKeyId;

/** An event whose target is an API key. */
public interface ApiKeyEvent extends DomainEvent {
    ApiKeyId keyId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.API_KEY, keyId());
    }
}
