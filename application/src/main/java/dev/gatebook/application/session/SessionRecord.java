package dev.gatebook.application.session;

import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.session.SessionLimits;
import dev.gatebook.domain.session.SessionState;
import dev.gatebook.domain.settings.Settings;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.UserId;
import java.time.Instant;

public record SessionRecord(
        SessionId id,
        UserId userId,
        SessionState state,
        Authentication authentication,
        Fingerprint secret,
        SessionLimits limits,
        Instant startedAt) {

    boolean isAlive(Settings settings, Instant lastSignOn, Instant now) {
        return state == SessionState.ACTIVE
                && limits.within(SessionLimits.of(settings)).allow(startedAt, lastSignOn, now);
    }
}
