package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.membership.ResourceOwners;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.value.Refusal;
import reactor.core.publisher.Mono;

/** Tells whether the user and the session behind a grant still stand. */
@ApplicationService
public final class LiveGrants {
    public static final Refusal ENDED = Refusal.malformed("invalid_grant", "The session behind this grant has ended.");

    private final SurfacePolicies policies;
    private final Users users;
    private final LiveSessions sessions;
    private final Families families;
    private final ResourceOwners owners;
    private final ActingRoles actingRoles;

    public LiveGrants(
            Users users,
            LiveSessions sessions,
            Families families,
            ResourceOwners owners,
            ActingRoles actingRoles,
            SurfacePolicies policies) {
        this.policies = policies;
        this.users = users;
        this.sessions = sessions;
        this.families = families;
        this.owners = owners;
        this.actingRoles = actingRoles;
    }

    /** The grant's user, or empty once the grant has ended. */
    public Mono<Account> holder(TenantContext tenant, Grant grant) {
        return sessionBacks(tenant, grant)
                .flatMap(alive -> alive ? users.account(tenant.id(), grant.userId()) : Mono.empty())
                .filter(Account::isActive);
    }

    /** The family's grant, or empty once the family or its grant has ended. */
    public Mono<Grant> of(TenantContext tenant, FamilyId id) {
        return families.find(tenant.id(), id)
                .flatMap(family -> family.ended()
                        ? Mono.empty()
                        : holder(tenant, family.grant())
                                .filterWhen(account -> actingRoles
                                        .claimsOf(
                                                tenant,
                                                family.grant().surface(),
                                                account,
                                                family.grant().actingRole())
                                        .hasElement())
                                .map(account -> family.grant()));
    }

    public Mono<ResourceOwner> resourceOwner(TenantContext tenant, Grant grant) {
        return holder(tenant, grant)
                .flatMap(account -> owners.of(tenant, grant.surface(), account, grant.actingRole()))
                .switchIfEmpty(Mono.error(ENDED));
    }

    public Mono<Boolean> sessionBacks(TenantContext tenant, Grant grant) {
        return sessions.backs(tenant, grant.sessionId(), grant.outlivesSession(policies.of(grant.surface())));
    }

    /** The tenant, application, user and session are checked again at the commit, under the head's lock. */
    public void requireLive(LedgerTransaction transaction, TokenRequestContext tokenContext, Grant grant) {
        tokenContext.requireLive(transaction);
        transaction.require(new UserPrecondition.Active(grant.userId()), ENDED);
        transaction.require(
                grant.outlivesSession(policies.of(grant.surface()))
                        ? new SessionPrecondition.NotRevoked(grant.sessionId())
                        : new SessionPrecondition.Active(grant.sessionId()),
                ENDED);
    }
}
