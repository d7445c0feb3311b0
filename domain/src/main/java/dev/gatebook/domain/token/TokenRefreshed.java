package dev.gatebook.domain.token;

import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.UserId;

@Stored(value = "oauth.token_refreshed", restatesStream = true)
public record TokenRefreshed(
        FamilyId familyId, UserId userId, ApplicationId applicationId, Generation generation, TokenFacts accessToken)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return accessToken.describe(GrantType.REFRESH_TOKEN, applicationId).and("family_id", familyId);
    }
}
