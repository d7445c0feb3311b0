package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import org.jspecify.annotations.Nullable;

@Stored("oauth.token_issued")
public record TokenIssued(
        GrantType grantType,
        ApplicationId applicationId,
        @Nullable UserId userId,
        @Nullable FamilyId familyId,
        TokenFacts accessToken)
        implements DomainEvent {
    @Override
    public Subject target() {
        return userId == null ? Subject.application(applicationId) : Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return accessToken.describe(grantType, applicationId).and("family_id", familyId);
    }
}
