package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Surface;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads what a user holds now. */
@ApplicationService
public final class ResourceOwners {

    private final EffectiveScopes effectiveScopes;
    private final ActingRoles actingRoles;

    public ResourceOwners(EffectiveScopes effectiveScopes, ActingRoles actingRoles) {
        this.effectiveScopes = effectiveScopes;
        this.actingRoles = actingRoles;
    }

    /** Empty once the account no longer has this acting role. */
    public Mono<ResourceOwner> of(
            TenantContext tenant, Surface surface, Account account, @Nullable ActingRole actingRole) {
        return effectiveScopes
                .scopesOf(tenant.id(), account)
                .flatMap(held -> actingRoles
                        .claimsOf(tenant, surface, account, actingRole)
                        .map(claims -> new ResourceOwner(account, held, claims)));
    }
}
