package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

@Stored(value = "oauth.token_issued", pruned = PruningStage.SINGLE)
public record TokenIssued(
        @StoredAs("grant_type") GrantType grantType,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("family_id") @Nullable FamilyId familyId,
        @StoredAs("access_token") TokenFacts accessToken)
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
