package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;

@Stored(value = "oauth.token_refreshed", restatesStream = true)
public record TokenRefreshed(
        FamilyId familyId,
        UserId userId,
        ApplicationId applicationId,
        RefreshGeneration generation,
        TokenFacts accessToken)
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
