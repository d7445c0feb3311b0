package dev.gatebook.application.accounts.invitation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.clients.apikey.ApiKeyRecord;
import dev.gatebook.application.clients.apikey.ApiKeys;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import reactor.core.publisher.Mono;

/** Tells what the actor behind an earlier request may do now. */
@ApplicationService
public final class Inviters {
    private final ApiKeys keys;
    private final Tenants tenants;
    private final Users users;
    private final EffectiveScopes effectiveScopes;
    private final Applications applications;
    private final StaffMembers staff;
    private final Clock clock;

    public Inviters(
            ApiKeys keys,
            Tenants tenants,
            Users users,
            EffectiveScopes effectiveScopes,
            Applications applications,
            StaffMembers staff,
            Clock clock) {
        this.keys = keys;
        this.tenants = tenants;
        this.users = users;
        this.effectiveScopes = effectiveScopes;
        this.applications = applications;
        this.staff = staff;
        this.clock = clock;
    }

    /** An invitation is good only while its inviter could still make it. */
    public Mono<Void> requireStillMay(TenantId tenant, Actor inviter, Scope needed, List<Scope> handedOut) {
        return authorityOf(tenant, inviter)
                .filter(authority ->
                        authority.holds(needed) && handedOut.stream().allMatch(authority::mayHandOut))
                .switchIfEmpty(Mono.error(Refusal.forbidden(
                        "invitation_not_valid",
                        "Whoever invited you can no longer give this access. Ask for a new invitation.")))
                .then();
    }

    /** Empty once they are gone or disabled. */
    private Mono<Authority> authorityOf(TenantId tenant, Actor actor) {
        String id = requireNonNull(actor.id());
        Mono<? extends Collection<Scope>> scopes = switch (actor.type()) {
            case API_KEY -> ofKey(tenant, id);
            case OPERATOR -> tenants.bySlug(Slug.SYSTEM).flatMap(system -> ofKey(system.id(), id));
            case USER ->
                users.account(tenant, new UserId(id))
                        .filter(Account::isActive)
                        .flatMap(account -> effectiveScopes.scopesOf(tenant, account));
            case APPLICATION ->
                applications
                        .find(tenant, new ApplicationId(id))
                        .filter(client -> client.state() == ApplicationState.ENABLED)
                        .map(client -> client.config().allowedScopes());
            case STAFF ->
                tenants.bySlug(Slug.SYSTEM)
                        .flatMap(system -> users.account(system.id(), new UserId(id)))
                        .filter(Account::isActive)
                        .flatMap(account -> staff.roleOf(tenant, account))
                        .map(StaffRole::scopes);
            case SYSTEM, ANONYMOUS -> Mono.empty();
        };
        return scopes.map(held -> new Authority(List.copyOf(held))).contextWrite(Freshness.uncached());
    }

    private Mono<List<Scope>> ofKey(TenantId tenant, String id) {
        return keys.byId(tenant, new ApiKeyId(id))
                .filter(key -> key.worksAt(clock.instant()))
                .map(ApiKeyRecord::scopes);
    }
}
