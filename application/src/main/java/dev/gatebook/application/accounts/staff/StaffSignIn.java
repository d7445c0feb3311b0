package dev.gatebook.application.accounts.staff;

import dev.gatebook.application.accounts.password.PasswordRecovery;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.PortalSignInOptions;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Staff sign in at the tenant system, for one workplace at a time. */
@ApplicationService
public final class StaffSignIn {
    public static final String CHOICE = "choice";
    private static final Refusal NO_TENANT =
            Refusal.forbidden("tenant_not_found", "Invalid tenant or tenant not found");
    private static final Refusal NO_ACCESS =
            Refusal.forbidden(SignInFailure.ACCESS_DENIED.value(), "User does not have access to this tenant");
    private static final Refusal NONE_ACTIVE =
            Refusal.forbidden(SignInFailure.ACCESS_DENIED.value(), "User does not have access to any active tenants");

    /** What the answer to a login carries when the user works in several tenants. The role is their highest. */
    public record Selection(Account account, StaffRole role, List<TenantContext> tenants) {}

    public record Workplace(UserView user, TenantContext workplace, StaffRole role, int workplaces) {}

    private final Tenants tenants;
    private final SignInContexts signInContexts;
    private final PasswordSignIn passwords;
    private final PasswordRecovery recovery;
    private final Users users;
    private final StaffMembers staff;

    public StaffSignIn(
            Tenants tenants,
            SignInContexts signInContexts,
            PasswordSignIn passwords,
            PasswordRecovery recovery,
            Users users,
            StaffMembers staff) {
        this.tenants = tenants;
        this.signInContexts = signInContexts;
        this.passwords = passwords;
        this.recovery = recovery;
        this.users = users;
        this.staff = staff;
    }

    public Mono<SignInOutcome> logIn(
            RequestContext context, SurfacePolicy policy, SignInAttempt attempt, @Nullable String slug) {
        Mono<Optional<TenantContext>> chosen =
                slug == null && !context.request().namesTenant()
                        ? Mono.just(Optional.empty())
                        : signInContexts
                                .tenantFor(context, policy, slug)
                                .onErrorMap(
                                        refusal -> refusal.equals(TenantResolution.NOT_FOUND)
                                                || refusal.equals(TenantContext.NOT_ACTIVE),
                                        unknown -> NO_TENANT)
                                .map(named -> Optional.of(named.tenant()));
        return chosen.zipWith(atSystem(context, policy).flatMap(system -> signInContexts.builtIn(system, policy)))
                .flatMap(both -> passwords.attempt(
                        both.getT2(),
                        attempt,
                        (signInContext, account) -> both.getT1()
                                .map(tenant -> staff.roleOf(tenant.id(), account)
                                        .switchIfEmpty(Mono.error(NO_ACCESS))
                                        .thenReturn(tenant))
                                .orElseGet(() -> onlyWorkplace(signInContext, account))
                                .map(tenant -> signInContext.withOptions(SignInOptions.of(new PortalSignInOptions(
                                        new ActingRole(ActingRole.Kind.STAFF, tenant.id()),
                                        tenant.settings().flag(Setting.MFA_REQUIRED),
                                        null,
                                        null))))));
    }

    /** Empty unless staff can log in there. */
    public Mono<TenantContext> verify(SurfacePolicy policy, String slug) {
        return Mono.just(slug)
                .filter(Slug::isWellFormed)
                .map(Slug::new)
                .flatMap(tenants::bySlug)
                .filter(tenant -> tenant.offers(policy.surface()));
    }

    public Mono<Workplace> postOf(RequestContext context, SurfacePolicy policy) {
        Caller.Presence caller = context.caller().requireUser();
        return postOf(context.tenantId(), policy, caller.userId(), caller.actingRole());
    }

    public Mono<Workplace> postOf(TenantId system, SurfacePolicy policy, UserId user, @Nullable ActingRole actingRole) {
        return Mono.justOrEmpty(actingRole == null ? null : actingRole.workplace())
                .flatMap(tenants::byId)
                .doOnNext(workplace -> workplace.requireActive().requireSurface(policy.surface()))
                .flatMap(workplace -> users.require(system, user)
                        .flatMap(account -> Mono.zip(
                                        users.find(system, user),
                                        staff.roleOf(workplace.id(), account),
                                        account.operator()
                                                ? Mono.just(0)
                                                : workplaces(policy, account).map(List::size))
                                .map(found -> new Workplace(found.getT1(), workplace, found.getT2(), found.getT3()))))
                .switchIfEmpty(
                        Mono.error(Refusal.unauthenticated("invalid_token", "This is no token of a member of staff.")));
    }

    public Mono<Void> forgot(RequestContext context, SurfacePolicy policy, @Nullable String email) {
        return atSystem(context, policy).flatMap(system -> recovery.forgot(system, email, null));
    }

    public Mono<Void> reset(
            RequestContext context, SurfacePolicy policy, @Nullable Secret token, @Nullable Secret password) {
        return atSystem(context, policy)
                .flatMap(system ->
                        recovery.reset(system, Input.required("token", token), Input.required("password", password)));
    }

    private Mono<RequestContext> atSystem(RequestContext context, SurfacePolicy policy) {
        return tenants.bySlug(Slug.SYSTEM)
                .doOnNext(system -> system.requireSurface(policy.surface()))
                .map(context::in);
    }

    /** An operator, or a member of an organization, with no tenant to choose works in system itself. */
    private Mono<TenantContext> onlyWorkplace(SignInContext signInContext, Account account) {
        return workplaces(signInContext.policy(), account).flatMap(open -> {
            if (open.size() > 1) {
                return Flux.fromIterable(open)
                        .concatMap(tenant -> staff.roleOf(tenant.id(), account))
                        .sort()
                        .next()
                        .flatMap(role ->
                                Mono.<TenantContext>error(Refusal.conflict("tenant_required", "Choose a tenant.")
                                        .carrying(CHOICE, new Selection(account, role, open))))
                        .switchIfEmpty(Mono.error(NONE_ACTIVE));
            }
            return open.isEmpty()
                    ? staff.roleOf(signInContext.tenant().id(), account)
                            .map(role -> signInContext.tenant())
                            .switchIfEmpty(Mono.error(NONE_ACTIVE))
                    : Mono.just(open.get(0));
        });
    }

    private Mono<List<TenantContext>> workplaces(SurfacePolicy policy, Account account) {
        return (account.operator() ? staff.everyTenant() : staff.workplaces(account.id(), false))
                .flatMapIterable(ids -> ids)
                .flatMapSequential(tenants::byId, 4)
                .filter(tenant ->
                        tenant.offers(policy.surface()) && !tenant.slug().equals(Slug.SYSTEM))
                .collectList();
    }
}
