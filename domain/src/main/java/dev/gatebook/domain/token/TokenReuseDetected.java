package dev.gatebook.domain.token;

import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.UserId;

/** Ends the family, and with it every token that it issued. */
@Stored("security.token_reuse_detected")
public record TokenReuseDetected(
        FamilyId familyId, UserId userId, SessionId sessionId, ApplicationId applicationId, GrantType grantType)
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
