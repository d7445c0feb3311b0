package dev.gatebook.application.token;

import dev.gatebook.application.session.LiveSessions;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.application.user.Account;
import dev.gatebook.application.user.Users;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.token.Grant;
import reactor.core.publisher.Mono;

/** Tells whether the user and the session behind a grant still stand. */
public final class LiveGrants {
    static final Refusal ENDED = Refusal.malformed("invalid_grant", "The session behind this grant has ended.");

    private final Users users;
    private final LiveSessions sessions;

    public LiveGrants(Users users, LiveSessions sessions) {
        this.users = users;
        this.sessions = sessions;
    }

    /** The grant's user, or empty once the grant has ended. */
    public Mono<Account> holder(TenantContext tenant, Grant grant) {
        return sessions.backs(tenant, grant)
                .flatMap(alive -> alive ? users.account(tenant.id(), grant.userId()) : Mono.empty())
                .filter(Account::isActive);
    }
}
