package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Names a whole family, or else one access token. */
@Stored(value = "oauth.token_revoked", pruned = PruningStage.SINGLE)
public record TokenRevoked(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("family_id") @Nullable FamilyId familyId,
        @StoredAs("access_token") @Nullable TokenFacts accessToken)
        implements DomainEvent {
    @Override
    public Subject target() {
        return userId == null ? Subject.application(applicationId) : Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("client_id", applicationId)
                .and("token_type", accessToken == null ? "refresh_token" : "access_token")
                .and("family_id", familyId)
                .and("jti", accessToken == null ? null : accessToken.jti());
    }

    @Override
    public boolean isSpent(Instant recordedAt, Instant now) {
        return accessToken == null || accessToken.expiresAt().isBefore(now);
    }
}
