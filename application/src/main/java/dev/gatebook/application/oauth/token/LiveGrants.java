package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Tells whether the user and the session behind a grant still stand. */
@ApplicationService
public final class LiveGrants {
    static final Refusal ENDED = Refusal.malformed("invalid_grant", "The session behind this grant has ended.");

    private final Users users;
    private final LiveSessions sessions;
    private final Families families;
    private final EffectiveScopes effectiveScopes;
    private final ActingRoles actingRoles;

    public LiveGrants(
            Users users,
            LiveSessions sessions,
            Families families,
            EffectiveScopes effectiveScopes,
            ActingRoles actingRoles) {
        this.users = users;
        this.sessions = sessions;
        this.families = families;
        this.effectiveScopes = effectiveScopes;
        this.actingRoles = actingRoles;
    }

    /** Empty once the account no longer is this persona. */
    public Mono<ResourceOwner> resourceOwner(TenantContext tenant, Account account, @Nullable ActingRole actingRole) {
        return effectiveScopes
                .scopesOf(tenant.id(), account)
                .flatMap(held -> actingRoles
                        .claimsOf(tenant, account, actingRole)
                        .map(claims -> new ResourceOwner(account, held, claims)));
    }

    /** The grant's user, or empty once the grant has ended. */
    Mono<Account> holder(TenantContext tenant, Grant grant) {
        return sessions.backs(tenant, grant)
                .flatMap(alive -> alive ? users.account(tenant.id(), grant.userId()) : Mono.empty())
                .filter(Account::isActive);
    }

    /** The family's grant, or empty once the family or its grant has ended. */
    Mono<Grant> of(TenantContext tenant, FamilyId id) {
        return families.find(tenant.id(), id)
                .flatMap(family -> family.ended()
                        ? Mono.empty()
                        : holder(tenant, family.grant())
                                .filterWhen(account -> actingRoles
                                        .claimsOf(
                                                tenant, account, family.grant().actingRole())
                                        .hasElement())
                                .map(account -> family.grant()));
    }

    Mono<ResourceOwner> resourceOwner(TenantContext tenant, Grant grant) {
        return holder(tenant, grant)
                .flatMap(account -> resourceOwner(tenant, account, grant.actingRole()))
                .switchIfEmpty(Mono.error(ENDED));
    }
}
