package dev.gatebook.application.authentication.session;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.SessionCutoff;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;

public record SessionRecord(
        SessionId id,
        UserId userId,
        SessionState state,
        Authentication authentication,
        Fingerprint secret,
        SessionLimits limits,
        Instant startedAt) {

    boolean isAlive(TenantContext tenant, Instant lastSignOn, Instant now) {
        return state == SessionState.ACTIVE
                && limits.within(SessionLimits.of(tenant.settings())).allow(startedAt, lastSignOn, now)
                && tenant.part(SessionCutoff.class).spares(startedAt, lastSignOn);
    }
}
