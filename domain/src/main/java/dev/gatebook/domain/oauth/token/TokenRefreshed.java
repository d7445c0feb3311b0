package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;

@Stored(value = "oauth.token_refreshed", restatesStream = true)
public record TokenRefreshed(
        @StoredAs("family_id") FamilyId familyId,
        @StoredAs("user_id") UserId userId,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("generation") RefreshGeneration generation,
        @StoredAs("access_token") TokenFacts accessToken)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return accessToken.describe(GrantType.REFRESH_TOKEN, applicationId).and("family_id", familyId);
    }

    @Override
    public boolean isSpent(Instant recordedAt, Instant now) {
        return generation.expiresAt().isBefore(now);
    }
}
