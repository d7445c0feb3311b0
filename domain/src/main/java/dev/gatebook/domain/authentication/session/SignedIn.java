package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.directory.user.UserActivity;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Instant;

@Stored(value = "user.signed_in", pruned = PruningStage.STREAM)
public record SignedIn(
        @StoredAs("session_id") SessionId sessionId,
        @StoredAs("user_id") UserId userId,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("surface") Surface surface,
        @StoredAs("authentication") Authentication authentication,
        @StoredAs("secret") Fingerprint secret,
        @StoredAs("limits") SessionLimits limits,
        @StoredAs("from") Personal<SessionOrigin> from)
        implements DomainEvent, UserActivity.SignIn {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("session_id", sessionId)
                .and("client_id", applicationId)
                .and("surface", surface)
                .and("amr", authentication.amr())
                .and("acr", authentication.acr());
    }

    @Override
    public boolean isSpent(Instant recordedAt, Instant now) {
        return !limits.allow(recordedAt, now, now);
    }
}
