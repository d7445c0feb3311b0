package dev.gatebook.application.authentication.session;

import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.session.EndSession;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/** Ends sessions, and has their applications told. A revocation also cancels a change of address, which a thief may have begun. */
@ApplicationService
public final class SessionEnding {
    public static final JobKind ANNOUNCE_LOGOUT = new JobKind("announce_logout");

    public static final Refusal NOT_FOUND = Refusal.notFound("session_not_found", "There is no such session.");
    private static final Refusal OVERTAKEN = Refusal.unavailable("The user keeps signing in. Try again shortly.");

    private final Ledger ledger;
    private final Sessions sessions;
    private final Users users;

    public SessionEnding(Ledger ledger, Sessions sessions, Users users) {
        this.ledger = ledger;
        this.sessions = sessions;
        this.users = users;
    }

    public static void end(LedgerTransaction transaction, UserId user, SessionId id, SessionState state) {
        if (transaction.decide(new EndSession(id, state))) {
            transaction.enqueue(ANNOUNCE_LOGOUT, () -> id.value() + " " + user.value());
        }
    }

    /** A session that has gone with its user needs no ending. */
    public Mono<Void> signOut(RequestContext context, UserId user, SessionId id) {
        return sessions.find(context.tenantId(), id)
                .flatMap(session -> ledger.run(
                        context.origin().as(Actor.user(user)),
                        transaction -> end(transaction, user, id, SessionState.SIGNED_OUT)));
    }

    /** Signs the caller out, and also ends the families that would outlive that. */
    public Mono<Void> revokeCurrent(RequestContext context) {
        Caller.Presence caller = context.caller().requireUser();
        return ledger.run(context.origin(), transaction -> {
            end(transaction, caller.userId(), caller.sessionId(), SessionState.SIGNED_OUT);
            end(transaction, caller.userId(), caller.sessionId(), SessionState.REVOKED);
        });
    }

    public Mono<Void> revokeAnotherOfTheCaller(RequestContext context, SessionId id) {
        if (id.equals(context.caller().requireUser().sessionId())) {
            throw Refusal.malformed(
                    "cannot_revoke_current_session", "The current session ends by POST /api/v1/auth/logout.");
        }
        return revoke(context, context.caller().requireUser().userId(), id);
    }

    public Mono<Void> revoke(RequestContext context, UserId user, SessionId id) {
        return sessions.find(context.tenantId(), id)
                .filter(session -> session.userId().equals(user) && session.state() != SessionState.REVOKED)
                .switchIfEmpty(Mono.error(NOT_FOUND))
                .then(ledger.run(context.origin(), transaction -> {
                    end(transaction, user, id, SessionState.REVOKED);
                    Links.cancel(transaction, user, Links.Purpose.CONFIRM_EMAIL);
                }));
    }

    public Mono<Void> revokeAll(RequestContext context, UserId user, @Nullable SessionId except) {
        return users.require(context.tenantId(), user)
                .then(revokeAllAndThen(context.origin(), context.tenantId(), user, except, transaction -> true))
                .then();
    }

    /** Revokes the user's sessions in one write with the work. If they sign in meanwhile it starts over, so no session slips through. */
    public <T> Mono<T> revokeAllAndThen(
            Origin origin,
            TenantId tenant,
            UserId user,
            @Nullable SessionId except,
            Function<LedgerTransaction, T> work) {
        return withCensus(origin, tenant, user, except, (transaction, revoke) -> {
            revoke.run();
            return work.apply(transaction);
        });
    }

    /** The same, where the work decides within its write whether to revoke. */
    public <T> Mono<T> revokeAllIf(
            Origin origin, TenantId tenant, UserId user, BiFunction<LedgerTransaction, Runnable, T> work) {
        return withCensus(origin, tenant, user, null, work);
    }

    private <T> Mono<T> withCensus(
            Origin origin,
            TenantId tenant,
            UserId user,
            @Nullable SessionId except,
            BiFunction<LedgerTransaction, Runnable, T> work) {
        return sessions.census(tenant, user)
                .flatMap(census -> ledger.write(
                        origin,
                        transaction -> work.apply(transaction, () -> {
                            transaction.require(new UserPrecondition.TakesTurn(user), User.NOT_FOUND);
                            transaction.require(new SessionPrecondition.CountIs(user, census.total()), OVERTAKEN);
                            census.unrevoked().stream()
                                    .filter(id -> !id.equals(except))
                                    .forEach(id -> end(transaction, user, id, SessionState.REVOKED));
                            Links.cancel(transaction, user, Links.Purpose.CONFIRM_EMAIL);
                        })))
                .retryWhen(Retry.max(50).filter(OVERTAKEN::equals).onRetryExhaustedThrow((spec, last) -> OVERTAKEN));
    }
}
