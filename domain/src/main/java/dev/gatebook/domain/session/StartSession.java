package dev.gatebook.domain.session;

import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.shared.UserId;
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
        Whereabouts from)
        implements Decision<Boolean> {
    @Override
    public Class<Boolean> outcomeType() {
        return Boolean.class;
    }
}
