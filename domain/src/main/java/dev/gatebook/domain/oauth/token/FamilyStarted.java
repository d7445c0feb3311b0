package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.directory.user.UserActivity;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Stored(value = "oauth.family_started", pruned = PruningStage.DEPENDENT_STREAM)
public record FamilyStarted(
        @StoredAs("family_id") FamilyId familyId,
        @StoredAs("grant") Grant grant,
        @StoredAs("refresh_token") @Nullable Fingerprint refreshToken,
        @StoredAs("expires_at") Instant expiresAt)
        implements DomainEvent, UserActivity.ApplicationUse {
    /** A family has a refresh token just if its grant is refreshable, so a replay needs no policy. */
    public boolean outlivesSession() {
        return refreshToken != null && !grant.isBound();
    }

    @Override
    public Subject target() {
        return Subject.user(grant.userId());
    }

    @Override
    public EntryData data() {
        return EntryData.of("family_id", familyId)
                .and("session_id", grant.sessionId())
                .and("client_id", grant.applicationId())
                .and("scopes", grant.scopes())
                .and("refreshable", refreshToken != null)
                .and("expires_at", expiresAt);
    }

    @Override
    public boolean isSpent(Instant recordedAt, Instant now) {
        return expiresAt.isBefore(now);
    }

    @Override
    public UserId usedBy() {
        return grant.userId();
    }

    @Override
    public ApplicationId used() {
        return grant.applicationId();
    }
}
