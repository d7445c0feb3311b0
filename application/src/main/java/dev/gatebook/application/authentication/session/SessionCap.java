package dev.gatebook.application.authentication.session;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** Holds a user to the tenant's {@code session.max_concurrent}, by revoking their oldest sessions. */
@ApplicationService
public final class SessionCap {
    private final Sessions sessions;
    private final Clock clock;

    public SessionCap(Sessions sessions, Clock clock) {
        this.sessions = sessions;
        this.clock = clock;
    }

    /** The transient record makes parallel sign-ins take turns, so each sees the sessions of those before it. */
    public void enforce(LedgerTransaction transaction, TenantContext tenant, UserId user, SessionId next) {
        int limit = tenant.settings().number(Setting.SESSION_MAX_CONCURRENT);
        if (limit == 0) {
            return;
        }
        TransientRecord<SessionId> turn = new TransientRecord<>("session_turn", user.value(), SessionId.class);
        transaction.transients().read(turn);
        transaction.transients().put(turn, next, clock.instant().plus(Duration.ofHours(1)));
        List<Sessions.Use> others = transaction.await(sessions.uses(tenant.id(), user)).stream()
                .filter(use -> !use.session().id().equals(next) && use.isLive(tenant, clock.instant()))
                .sorted(Comparator.comparing(use -> use.session().startedAt()))
                .toList();
        others.stream()
                .limit(Math.max(0, others.size() + 1 - limit))
                .forEach(use -> SessionEnding.end(
                        transaction.as(Actor.SYSTEM), user, use.session().id(), SessionState.REVOKED));
    }
}
