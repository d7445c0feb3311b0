package dev.gatebook.domain.token;

import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.UserId;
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
