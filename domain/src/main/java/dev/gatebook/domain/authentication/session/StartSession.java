package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Surface;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Starts the session, or renews it when its user signs in again. Answers false if it has ended. */
public record StartSession(
        @TargetAggregateIdentifier SessionId sessionId,
        UserId userId,
        ApplicationId applicationId,
        Surface surface,
        Authentication authentication,
        Fingerprint secret,
        SessionLimits limits,
        SessionOrigin from)
        implements Decision<Boolean> {
    @Override
    public Class<Boolean> outcomeType() {
        return Boolean.class;
    }
}
