package dev.gatebook.domain.session;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.shared.UserId;

public record StartSession(
        SessionId sessionId,
        UserId userId,
        ApplicationId applicationId,
        Surface surface,
        Authentication authentication,
        Fingerprint secret)
        implements Command {}
