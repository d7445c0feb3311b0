package dev.gatebook.application.oauth.refresh;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.oauth.token.FamilyRecord;
import dev.gatebook.application.oauth.token.LiveGrants;
import dev.gatebook.application.oauth.token.RefreshToken;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Refreshes for the portal and banking surfaces, whose refresh tokens name their tenant. Each route takes only its own acting roles. */
@ApplicationService
public final class ActingRoleRefresh {

    private final Tenants tenants;
    private final Families families;
    private final Users users;
    private final LiveGrants grants;
    private final SessionBindings bindings;
    private final SurfaceRefresh surfaceRefresh;

    public ActingRoleRefresh(
            Tenants tenants,
            Families families,
            Users users,
            LiveGrants grants,
            SessionBindings bindings,
            SurfaceRefresh surfaceRefresh) {
        this.tenants = tenants;
        this.families = families;
        this.users = users;
        this.grants = grants;
        this.bindings = bindings;
        this.surfaceRefresh = surfaceRefresh;
    }

    public Mono<Tokens> refresh(
            RequestContext context,
            SurfacePolicy policy,
            Predicate<ActingRole.Kind> takes,
            @Nullable Secret sent,
            @Nullable String customerId) {
        Secret text = Input.required("refresh_token", sent);
        return Mono.justOrEmpty(RefreshToken.tenantOf(text))
                .flatMap(tenants::byId)
                .flatMap(tenant -> Mono.justOrEmpty(RefreshToken.read(tenant, text))
                        .flatMap(token -> families.find(tenant.id(), token.familyId()))
                        .map(FamilyRecord::grant)
                        .filter(grant -> grant.surface() == policy.surface()
                                && takes.test(requireNonNull(grant.actingRole()).kind()))
                        .filter(grant -> context.isFor(tenant.id())
                                || context.isFor(requireNonNullElse(
                                        requireNonNull(grant.actingRole()).workplace(), tenant.id())))
                        .filterWhen(grant -> users.account(tenant.id(), grant.userId())
                                .map(account ->
                                        customerId == null || customerId.equals(ActingRoles.customerIdOf(account))))
                        .flatMap(grant -> refresh(context.in(tenant), policy, grant, text)))
                .switchIfEmpty(Mono.error(RefreshGrant.UNKNOWN));
    }

    /** A request that fails the binding spends nothing. */
    private Mono<Tokens> refresh(RequestContext context, SurfacePolicy policy, Grant grant, Secret text) {
        ActingRole actingRole = requireNonNull(grant.actingRole());
        context.tenant().requireActive().requireSurface(grant.surface());
        Mono<Void> bound = actingRole.isBound()
                ? grants.sessionBacks(context.tenant(), grant)
                        .flatMap(alive -> alive
                                ? bindings.require(context.request(), context.tenant(), grant.sessionId(), false)
                                : Mono.error(LiveGrants.ENDED))
                : Mono.justOrEmpty(actingRole.workplace())
                        .flatMap(tenants::byId)
                        .doOnNext(workplace -> workplace.requireSurface(grant.surface()))
                        .then();
        return bound.then(Mono.defer(() -> surfaceRefresh.refresh(context, policy, text, null)));
    }
}
