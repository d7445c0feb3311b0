package dev.gatebook.application.authentication.session;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Applies a tenant's time limits to its sessions. */
@ApplicationService
public final class LiveSessions {
    /** The kind of transient record that holds when a session last signed its user on. */
    public static final String ACTIVITY = "session_activity";

    private final Sessions sessions;
    private final Users users;
    private final TransientRecords transientRecords;
    private final Clock clock;

    public LiveSessions(Sessions sessions, Users users, TransientRecords transientRecords, Clock clock) {
        this.sessions = sessions;
        this.users = users;
        this.transientRecords = transientRecords;
        this.clock = clock;
    }

    /** The live session of an active user that a browser's ticket proves, if there is one. */
    public Mono<SessionRecord> resume(TenantContext tenant, @Nullable Secret ticket) {
        if (ticket == null) {
            return Mono.empty();
        }
        return sessions.find(tenant.id(), SessionTicket.read(ticket).id())
                .filter(session ->
                        session.secret().matches(tenant.fingerprints().of(ticket)))
                .filterWhen(session -> isAlive(tenant, session))
                .filterWhen(
                        session -> users.account(tenant.id(), session.userId()).map(Account::isActive));
    }

    /** Whether the session still backs tokens that came from it. Offline ones outlast all but its revocation. */
    public Mono<Boolean> backs(TenantContext tenant, SessionId id, boolean offline) {
        return sessions.find(tenant.id(), id)
                .flatMap(session ->
                        offline ? Mono.just(session.state() != SessionState.REVOKED) : isAlive(tenant, session))
                .defaultIfEmpty(false);
    }

    /** Restarts the session's idle time. */
    public void touch(LedgerTransaction transaction, TenantContext tenant, SessionId id) {
        Instant now = clock.instant();
        transaction
                .transients()
                .put(
                        activity(id),
                        now,
                        now.plus(SessionLimits.of(tenant.settings()).max()));
    }

    /** A busy session is touched only once in each thirtieth of its idle time. */
    Mono<Boolean> wantsTouch(TenantContext tenant, SessionRecord session) {
        Duration pause = session.limits()
                .within(SessionLimits.of(tenant.settings()))
                .idle()
                .dividedBy(30);
        return transientRecords
                .peek(tenant.id(), activity(session.id()))
                .defaultIfEmpty(session.startedAt())
                .map(last -> last.plus(pause).isBefore(clock.instant()));
    }

    /** Whether the session was never ended, and has only run out of time. */
    public Mono<Boolean> hasTimedOut(TenantContext tenant, SessionId id) {
        return sessions.find(tenant.id(), id)
                .filter(session -> session.state() == SessionState.ACTIVE)
                .flatMap(session -> isAlive(tenant, session))
                .map(alive -> !alive)
                .defaultIfEmpty(false);
    }

    public Mono<Boolean> isAlive(TenantContext tenant, SessionRecord session) {
        Instant now = clock.instant();
        if (session.isAlive(tenant, session.startedAt(), now)) {
            return Mono.just(true);
        }
        return transientRecords
                .peek(tenant.id(), activity(session.id()))
                .map(lastSignOn -> session.isAlive(tenant, lastSignOn, now))
                .defaultIfEmpty(false);
    }

    private static TransientRecord<Instant> activity(SessionId id) {
        return new TransientRecord<>(ACTIVITY, id.value(), Instant.class);
    }
}
