package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import org.jspecify.annotations.Nullable;

/** Names a whole family, or else one access token. */
@Stored("oauth.token_revoked")
public record TokenRevoked(
        ApplicationId applicationId,
        @Nullable UserId userId,
        @Nullable FamilyId familyId,
        @Nullable TokenFacts accessToken)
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
}
