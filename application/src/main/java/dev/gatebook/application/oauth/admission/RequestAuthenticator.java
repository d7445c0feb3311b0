package dev.gatebook.application.oauth.admission;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.clients.apikey.ApiKeys;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.clients.apikey.ApiKeyText;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Turns a knock into a call, or refuses it. */
public final class RequestAuthenticator {
    public static final String NO_CREDENTIAL = "unauthorized";

    private static final Refusal MISSING = Refusal.unauthenticated(
            NO_CREDENTIAL, "This route needs an API key or access token in the header Authorization: Bearer.");
    private static final Refusal INVALID = AccessTokenAuthenticator.INVALID;
    private static final Refusal WRONG_KEYS = Refusal.unauthenticated(
            "invalid_tenant_credentials",
            "tenantKey and tenantSecret must be a publishable and a secret key of the tenant.");
    private static final Refusal NOT_PUBLISHABLE =
            Refusal.forbidden("insufficient_scope", "This route takes a publishable key.");
    private static final Refusal FOREIGN = Refusal.forbidden(
            "tenant_mismatch", "The credential belongs to another tenant than the one that the request names.");

    private final TenantResolution resolution;
    private final Tenants tenants;
    private final ApiKeys keys;
    private final AccessTokenAuthenticator tokens;
    private final Clock clock;

    public RequestAuthenticator(
            TenantResolution resolution, Tenants tenants, ApiKeys keys, AccessTokenAuthenticator tokens, Clock clock) {
        this.resolution = resolution;
        this.tenants = tenants;
        this.keys = keys;
        this.tokens = tokens;
        this.clock = clock;
    }

    public Mono<RequestContext> toPublicRoute(RequestCredentials knock) {
        return toRouteThatFindsItsTenant(knock).doOnNext(call -> call.tenant().requireActive());
    }

    /** Where a request names no tenant, its body may. So the default tenant's suspension does not close such a route. */
    public Mono<RequestContext> toRouteThatFindsItsTenant(RequestCredentials knock) {
        knock.request().namesTenant(!knock.tenantNames().isEmpty());
        return resolution
                .namedOrDefault(knock.tenantNames())
                .map(tenant -> new RequestContext(
                        knock.request(),
                        knock.tenantNames().isEmpty() ? tenant : tenant.requireActive(),
                        Caller.ANONYMOUS));
    }

    /**
     * The public URL is the default tenant's issuer, so here a token never chooses the tenant: an application of that
     * tenant must not be told about another tenant's user.
     */
    public Mono<RequestContext> toProtocolRoute(RequestCredentials knock, List<Scope> accepted) {
        return toPublicRoute(knock)
                .flatMap(open -> bearer(knock).flatMap(text -> tokens.admit(knock, open.tenant(), text)))
                .switchIfEmpty(Mono.error(INVALID))
                .doOnNext(call -> call.caller().requireAny(accepted));
    }

    public Mono<RequestContext> toManagementRoute(RequestCredentials knock, List<Scope> accepted) {
        return authenticate(knock)
                .flatMap(call -> enter(knock, call))
                .flatMap(call -> workplaceOf(call) != null && accepted.stream().anyMatch(BuiltInScopes::isManagement)
                        ? atWork(knock, call)
                        : Mono.just(call))
                .doOnNext(call -> {
                    // The operator key is no credential of the tenant, and can still look into one that is suspended.
                    if (!call.caller().isOperator() || !call.tenant().state().isProvisioned()) {
                        call.tenant().requireActive();
                    }
                    call.caller().requireAny(accepted);
                });
    }

    /** For a request that was admitted and still runs. Its proof of possession has been spent, and is not asked for again. */
    public Mono<Void> stillToManagementRoute(RequestCredentials knock, List<Scope> accepted) {
        return toManagementRoute(knock.admitted(), accepted).then();
    }

    /** A publishable key is public, so it names a tenant and vouches for nobody. */
    public Mono<RequestContext> toPublishableRoute(RequestCredentials knock) {
        return authenticate(knock)
                .flatMap(home -> ApiKeyText.read(requireNonNull(knock.bearer()))
                                .filter(ApiKeyText::isPublishable)
                                .isPresent()
                        ? enter(knock, home)
                        : Mono.error(NOT_PUBLISHABLE))
                .map(call -> new RequestContext(call.request(), call.tenant().requireActive(), Caller.ANONYMOUS));
    }

    public Mono<RequestContext> toAnyUsersRoute(RequestCredentials knock) {
        return authenticate(knock).flatMap(call -> enter(knock, call)).doOnNext(call -> {
            call.tenant().requireActive();
            call.caller().requireUser();
        });
    }

    /** For a logout, which has nothing to do once the session has ended. The call is then nobody's. */
    public Mono<RequestContext> toAnyUsersRouteOrAfter(RequestCredentials knock) {
        return toAnyUsersRoute(knock)
                .onErrorResume(
                        Refusal.class,
                        refusal -> refusal.code().equals(INVALID.code())
                                ? tokens.afterItsSession(knock).switchIfEmpty(Mono.error(refusal))
                                : Mono.error(refusal));
    }

    /** For a route that takes both of a tenant's keys in its body. They vouch for no user. */
    public Mono<RequestContext> withKeyPair(RequestContext call, Secret publishable, Secret secret) {
        RequestCredentials knock = new RequestCredentials(call.request(), List.of(), null, null);
        return Mono.zip(
                        Mono.justOrEmpty(ApiKeyText.read(publishable))
                                .filter(ApiKeyText::isPublishable)
                                .flatMap(key -> withKey(knock, key)),
                        Mono.justOrEmpty(ApiKeyText.read(secret))
                                .filter(key -> !key.isPublishable())
                                .flatMap(key -> withKey(knock, key)))
                .filter(both -> both.getT1().tenantId().equals(both.getT2().tenantId())
                        && !both.getT2().caller().isOperator()
                        && call.isFor(both.getT1().tenantId()))
                .map(both -> call.in(both.getT1().tenant()))
                .switchIfEmpty(Mono.error(WRONG_KEYS));
    }

    public Mono<RequestContext> toControlPlane(RequestCredentials knock) {
        return authenticate(knock)
                .flatMap(this::asOperatorIfItIs)
                .doOnNext(call -> call.caller().requireOperator());
    }

    /** A member shows a token of the tenant system that could also change their account. */
    public Mono<RequestContext> toOrganizationRoute(RequestCredentials knock) {
        return authenticate(knock)
                .flatMap(home -> asOperatorIfItIs(home)
                        .filter(call -> call.caller().isOperator())
                        .switchIfEmpty(Mono.fromSupplier(() -> {
                            Caller caller = home.caller();
                            if (!home.tenant().slug().equals(Slug.SYSTEM)
                                    || caller.presence() == null
                                    || caller.actingParty() != null
                                    || !caller.holds(new Scope("me:write"))) {
                                throw Refusal.forbidden(
                                        "insufficient_scope",
                                        "This needs the operator key, or the token of a member of the organization.");
                            }
                            return new RequestContext(
                                    home.request(),
                                    home.tenant(),
                                    Caller.ofStaff(caller.presence().userId(), StaffRole.ORGANIZATION_MEMBER));
                        })));
    }

    private Mono<RequestContext> asOperatorIfItIs(RequestContext home) {
        return workplaceOf(home) == null
                ? Mono.just(home)
                : tokens.atWork(home, home.tenantId()).onErrorReturn(INVALID::equals, home);
    }

    private static @Nullable TenantId workplaceOf(RequestContext call) {
        Caller.Presence user = call.caller().presence();
        return user == null || user.persona() == null ? null : user.persona().workplace();
    }

    /** A staff token opens the management routes of the one tenant that it names. */
    private Mono<RequestContext> atWork(RequestCredentials knock, RequestContext home) {
        TenantId workplace = requireNonNull(workplaceOf(home));
        return resolution
                .named(knock.tenantNames())
                .filter(named -> !named.id().equals(workplace))
                .flatMap(other -> Mono.<RequestContext>error(FOREIGN))
                .switchIfEmpty(Mono.defer(() -> tokens.atWork(home, workplace)));
    }

    /** The operator enters any tenant, and anyone else only the credential's own. Staff may name their workplace instead. */
    private Mono<RequestContext> enter(RequestCredentials knock, RequestContext home) {
        if (home.caller().isOperator()) {
            return resolution
                    .namedOrDefault(knock.tenantNames())
                    .map(tenant -> new RequestContext(knock.request(), tenant, home.caller()));
        }
        return resolution
                .named(knock.tenantNames())
                .flatMap(named ->
                        named.id().equals(home.tenantId()) || named.id().equals(workplaceOf(home))
                                ? Mono.just(home)
                                : Mono.<RequestContext>error(FOREIGN))
                .defaultIfEmpty(home);
    }

    /** A call in the credential's own tenant. */
    private Mono<RequestContext> authenticate(RequestCredentials knock) {
        return bearer(knock)
                .flatMap(text -> ApiKeyText.read(text)
                        .map(key -> withKey(knock, key))
                        .orElseGet(() -> tokens.admit(knock, text)))
                .switchIfEmpty(Mono.error(INVALID));
    }

    private Mono<RequestContext> withKey(RequestCredentials knock, ApiKeyText text) {
        return tenants.byId(text.tenant())
                .flatMap(tenant -> keys.byFingerprint(
                                tenant.id(), tenant.fingerprints().of(text.secret()))
                        .filter(key -> key.worksAt(clock.instant()) && knock.proof() == null)
                        .delayUntil(key -> keys.noteUse(tenant.id(), key.id()))
                        .map(key -> {
                            Actor.Type type =
                                    key.type() == ApiKeyType.OPERATOR ? Actor.Type.OPERATOR : Actor.Type.API_KEY;
                            return new RequestContext(
                                    knock.request(),
                                    tenant,
                                    new Caller(
                                            new Actor(type, key.id().value()), key.scopes(), null, null, null, null));
                        }));
    }

    private static Mono<Secret> bearer(RequestCredentials knock) {
        return knock.bearer() == null ? Mono.error(MISSING) : Mono.just(knock.bearer());
    }
}
