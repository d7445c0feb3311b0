package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Surface;

@Stored("user.signed_in")
public record SignedIn(
        SessionId sessionId,
        UserId userId,
        ApplicationId applicationId,
        Surface surface,
        Authentication authentication,
        Fingerprint secret,
        SessionLimits limits,
        Personal<SessionOrigin> from)
        implements DomainEvent {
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
}
