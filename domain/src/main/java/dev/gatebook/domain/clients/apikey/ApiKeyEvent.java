package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;

/** An event whose target is an API key. */
public interface ApiKeyEvent extends DomainEvent {
    ApiKeyId keyId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.API_KEY, keyId());
    }
}
