package dev.gatebook.domain.authorization;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.UserId;
import java.util.List;

@Stored("oauth.consent_granted")
public record ConsentGranted(UserId userId, ApplicationId applicationId, List<Scope> scopes) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("client_id", applicationId).and("scopes", scopes);
    }
}
