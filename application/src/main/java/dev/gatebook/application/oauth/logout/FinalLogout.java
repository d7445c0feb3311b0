package dev.gatebook.application.oauth.logout;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.session.EndSession;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Ends all sessions of a tenant whose keys are about to go. A queued logout token could no longer be signed, so each is tried once,
 * here, and an application that is down for one gets no more.
 */
@ApplicationService
public final class FinalLogout {
    private static final int CALLS_AT_ONCE = 8;

    private final Ledger ledger;
    private final Sessions sessions;
    private final Families families;
    private final LogoutDelivery delivery;

    public FinalLogout(Ledger ledger, Sessions sessions, Families families, LogoutDelivery delivery) {
        this.ledger = ledger;
        this.sessions = sessions;
        this.families = families;
        this.delivery = delivery;
    }

    public Mono<Void> endEverySession(Origin origin, TenantId tenant) {
        Set<ApplicationId> silent = ConcurrentHashMap.newKeySet();
        return sessions.unrevokedInBatches(tenant)
                .concatMap(
                        some -> Flux.fromIterable(some)
                                .filter(session -> session.state() == SessionState.ACTIVE)
                                .flatMap(session -> announce(tenant, session, silent), CALLS_AT_ONCE)
                                .then(ledger.run(
                                        origin,
                                        transaction -> some.forEach(session -> transaction.decide(
                                                new EndSession(session.id(), SessionState.REVOKED))))),
                        1)
                .then();
    }

    private Flux<Void> announce(TenantId tenant, SessionRecord session, Set<ApplicationId> silent) {
        return families.applicationsOf(tenant, session.id())
                .flatMapIterable(ids -> ids)
                .filter(id -> !silent.contains(id))
                .concatMap(id -> delivery.deliver(tenant, id, session.id(), session.userId())
                        .doOnError(FinalLogout::isDown, failure -> silent.add(id))
                        .onErrorComplete(Outbound.Failure.class));
    }

    /** One that refuses a token, say for a session that it has forgotten, may well take the next. */
    private static boolean isDown(Throwable error) {
        return !(error instanceof Outbound.Failure failure) || requireNonNullElse(failure.status(), 500) >= 500;
    }
}
