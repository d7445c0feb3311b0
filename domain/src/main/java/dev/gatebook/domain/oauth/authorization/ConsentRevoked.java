package dev.gatebook.domain.oauth.authorization;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("oauth.consent_revoked")
public record ConsentRevoked(
        @StoredAs("user_id") UserId userId,
        @StoredAs("application_id") ApplicationId applicationId) implements DomainEvent {

    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("client_id", applicationId);
    }
}
