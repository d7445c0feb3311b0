package dev.gatebook.domain.session;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.shared.UserId;

@Stored("user.signed_in")
public record SignedIn(
        SessionId sessionId,
        UserId userId,
        ApplicationId applicationId,
        Surface surface,
        Authentication authentication,
        Fingerprint secret,
        SessionLimits limits,
        Personal<Whereabouts> from)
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
