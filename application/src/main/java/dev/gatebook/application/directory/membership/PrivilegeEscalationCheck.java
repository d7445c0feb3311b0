package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Clock;
import reactor.core.publisher.Mono;

/** Whoever could sign in as a user after a change must already hold that user's management scopes. */
public final class PrivilegeEscalationCheck {
    private final Users users;
    private final EffectiveScopes holdings;
    private final Clock clock;

    public PrivilegeEscalationCheck(Users users, EffectiveScopes holdings, Clock clock) {
        this.users = users;
        this.holdings = holdings;
        this.clock = clock;
    }

    /** The account, if the caller may change how it is entered. For their own account that takes step-up, whichever route they use. */
    public Mono<Account> of(RequestContext call, UserId id) {
        Authority authority = call.caller().authorityOverCredentials();
        return (call.caller().is(id) ? own(call) : users.require(call.tenantId(), id))
                .doOnNext(account -> account.requireWithinReachOf(call.caller()))
                .delayUntil(
                        account -> holdings.scopesOf(call.tenantId(), account).doOnNext(authority::requireMayHandOut))
                .contextWrite(Freshness.uncached());
    }

    /** The caller's own account, for a sensitive change. */
    public Mono<Account> own(RequestContext call) {
        call.caller().authorityOverCredentials();
        Caller.Presence caller = call.caller().requireUser();
        return users.require(call.tenantId(), caller.userId())
                .doOnNext(account -> caller.authentication()
                        .requireStepUp(account.hasFactor(), call.tenant().settings(), clock.instant()));
    }
}
