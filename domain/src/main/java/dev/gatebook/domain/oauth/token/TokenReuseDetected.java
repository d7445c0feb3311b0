package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

/** Ends the family, and with it every token that it issued. */
@Stored("security.token_reuse_detected")
public record TokenReuseDetected(
        @StoredAs("family_id") FamilyId familyId,
        @StoredAs("user_id") UserId userId,
        @StoredAs("session_id") SessionId sessionId,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("grant_type") GrantType grantType)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Override
    public EntryData data() {
        return EntryData.of("family_id", familyId)
                .and("session_id", sessionId)
                .and("client_id", applicationId)
                .and("grant_type", grantType);
    }
}
