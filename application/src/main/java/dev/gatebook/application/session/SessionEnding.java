package dev.gatebook.application.session;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.JobKind;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.user.Users;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.session.EndSession;
import dev.gatebook.domain.session.SessionState;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.UserId;
import reactor.core.publisher.Mono;

/** Ends sessions, and has their applications told. */
public final class SessionEnding {
    private final Ledger ledger;
    private final Sessions sessions;
    private final Users users;

    public SessionEnding(Ledger ledger, Sessions sessions, Users users) {
        this.ledger = ledger;
        this.sessions = sessions;
        this.users = users;
    }

    public static void end(Write write, SessionId id, SessionState state) {
        if (write.decide(new EndSession(id, state))) {
            write.enqueue(JobKind.ANNOUNCE_LOGOUT, id);
        }
    }

    public Mono<Void> signOut(Call call, UserId user, SessionId id) {
        return ledger.run(call.origin().as(Actor.user(user)), write -> end(write, id, SessionState.SIGNED_OUT));
    }

    /** Also ends the families that would outlive a sign-out. */
    public Mono<Void> revokeAll(Call call, UserId user) {
        return users.account(call.tenantId(), user)
                .switchIfEmpty(Mono.error(Users.NOT_FOUND))
                .then(sessions.unrevokedOf(call.tenantId(), user))
                .flatMap(ids ->
                        ledger.run(call.origin(), write -> ids.forEach(id -> end(write, id, SessionState.REVOKED))));
    }
}
