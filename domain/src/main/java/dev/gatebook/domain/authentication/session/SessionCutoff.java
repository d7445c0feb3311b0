package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.tenancy.settings.PolicyUpdated;
import java.time.Instant;

/** The sessions that a tenant's earlier limits had ended: those started by one time, or idle since another. Raising a limit revives none. */
public record SessionCutoff(Instant startedBy, Instant idleSince) {
    public static final SessionCutoff NONE = new SessionCutoff(Instant.MIN, Instant.MIN);

    public static SessionCutoff of(PolicyUpdated.FormerSessionLimits limits, Instant until) {
        return new SessionCutoff(until.minus(limits.max()), until.minus(limits.idle()));
    }

    public boolean spares(Instant startedAt, Instant lastActiveAt) {
        return startedAt.isAfter(startedBy) && lastActiveAt.isAfter(idleSince);
    }
}
