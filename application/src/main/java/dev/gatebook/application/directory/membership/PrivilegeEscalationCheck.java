package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Clock;
import reactor.core.publisher.Mono;

/** Whoever could sign in as a user after a change must already hold that user's management scopes. */
@ApplicationService
public final class PrivilegeEscalationCheck {
    private final Users users;
    private final EffectiveScopes effectiveScopes;
    private final Clock clock;

    public PrivilegeEscalationCheck(Users users, EffectiveScopes effectiveScopes, Clock clock) {
        this.users = users;
        this.effectiveScopes = effectiveScopes;
        this.clock = clock;
    }

    /** The account, if the caller may change how it is entered. For their own account that takes step-up, whichever route they use. */
    public Mono<Account> of(RequestContext context, UserId id) {
        Authority authority = context.caller().authorityOverCredentials();
        return (context.caller().is(id) ? own(context) : users.require(context.tenantId(), id))
                .doOnNext(account -> account.requireWithinReachOf(context.caller()))
                .delayUntil(account ->
                        effectiveScopes.scopesOf(context.tenantId(), account).doOnNext(authority::requireMayHandOut))
                .contextWrite(Freshness.uncached());
    }

    /** The caller's own account, for a sensitive change. */
    public Mono<Account> own(RequestContext context) {
        context.caller().authorityOverCredentials();
        Caller.Presence caller = context.caller().requireUser();
        return users.require(context.tenantId(), caller.userId())
                .doOnNext(account -> caller.authentication()
                        .requireStepUp(
                                account.hasFactor(), context.tenant().settings().stepUpWindow(), clock.instant()));
    }
}
