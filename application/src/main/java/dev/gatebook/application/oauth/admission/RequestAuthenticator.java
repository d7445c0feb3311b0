package dev.gatebook.application.oauth.admission;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.clients.apikey.ApiKeys;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.wiring.ApplicationService;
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

/** Turns a request's credentials into its context, or refuses them. */
@ApplicationService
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

    public Mono<RequestContext> toPublicRoute(RequestCredentials credentials) {
        return toRouteThatFindsItsTenant(credentials)
                .doOnNext(context -> context.tenant().requireActive());
    }

    /** Where a request names no tenant, its body may. So the default tenant's suspension does not close such a route. */
    public Mono<RequestContext> toRouteThatFindsItsTenant(RequestCredentials credentials) {
        Request request =
                credentials.request().withTenantNamed(!credentials.tenantNames().isEmpty());
        return resolution
                .namedOrDefault(credentials.tenantNames())
                .map(tenant -> new RequestContext(
                        request,
                        credentials.tenantNames().isEmpty() ? tenant : tenant.requireActive(),
                        Caller.ANONYMOUS));
    }

    /**
     * The public URL is the default tenant's issuer, so here a token never chooses the tenant: an application of that
     * tenant must not be told about another tenant's user.
     */
    public Mono<RequestContext> toProtocolRoute(RequestCredentials credentials, List<Scope> accepted) {
        return toPublicRoute(credentials)
                .flatMap(open -> bearer(credentials).flatMap(text -> tokens.admit(credentials, open.tenant(), text)))
                .switchIfEmpty(Mono.error(INVALID))
                .doOnNext(context -> context.caller().requireAny(accepted));
    }

    public Mono<RequestContext> toManagementRoute(RequestCredentials credentials, List<Scope> accepted) {
        return authenticate(credentials)
                .flatMap(context -> enter(credentials, context))
                .flatMap(context ->
                        workplaceOf(context) != null && accepted.stream().anyMatch(BuiltInScopes::isManagement)
                                ? atWork(credentials, context)
                                : Mono.just(context))
                .doOnNext(context -> {
                    // The operator key is no credential of the tenant, and can still look into one that is suspended.
                    if (!context.caller().isOperator()
                            || !context.tenant().state().isProvisioned()) {
                        context.tenant().requireActive();
                    }
                    context.caller().requireAny(accepted);
                });
    }

    /** A publishable key is public, so it names a tenant and vouches for nobody. */
    public Mono<RequestContext> toPublishableRoute(RequestCredentials credentials) {
        return authenticate(credentials)
                .flatMap(home -> ApiKeyText.read(requireNonNull(credentials.bearer()))
                                .filter(ApiKeyText::isPublishable)
                                .isPresent()
                        ? enter(credentials, home)
                        : Mono.error(NOT_PUBLISHABLE))
                .map(context ->
                        new RequestContext(context.request(), context.tenant().requireActive(), Caller.ANONYMOUS));
    }

    public Mono<RequestContext> toAnyUsersRoute(RequestCredentials credentials) {
        return authenticate(credentials)
                .flatMap(context -> enter(credentials, context))
                .doOnNext(context -> {
                    context.tenant().requireActive();
                    context.caller().requireUser();
                });
    }

    /** For a logout, which has nothing to do once the session has ended. The caller is then anonymous. */
    public Mono<RequestContext> toAnyUsersRouteOrAfter(RequestCredentials credentials) {
        return toAnyUsersRoute(credentials)
                .onErrorResume(
                        Refusal.class,
                        refusal -> refusal.code().equals(INVALID.code())
                                ? tokens.afterItsSession(credentials).switchIfEmpty(Mono.error(refusal))
                                : Mono.error(refusal));
    }

    /** For a route that takes both of a tenant's keys in its body. They vouch for no user. */
    public Mono<RequestContext> withKeyPair(RequestContext context, Secret publishable, Secret secret) {
        RequestCredentials credentials = new RequestCredentials(context.request(), List.of(), null, null);
        return Mono.zip(
                        Mono.justOrEmpty(ApiKeyText.read(publishable))
                                .filter(ApiKeyText::isPublishable)
                                .flatMap(key -> withKey(credentials, key)),
                        Mono.justOrEmpty(ApiKeyText.read(secret))
                                .filter(key -> !key.isPublishable())
                                .flatMap(key -> withKey(credentials, key)))
                .filter(both -> both.getT1().tenantId().equals(both.getT2().tenantId())
                        && !both.getT2().caller().isOperator()
                        && context.isFor(both.getT1().tenantId()))
                .map(both -> context.in(both.getT1().tenant()))
                .switchIfEmpty(Mono.error(WRONG_KEYS));
    }

    public Mono<RequestContext> toControlPlane(RequestCredentials credentials) {
        return authenticate(credentials)
                .flatMap(this::asOperatorIfItIs)
                .doOnNext(context -> context.caller().requireOperator());
    }

    /** A member shows a token of the tenant system that could also change their account. */
    public Mono<RequestContext> toOrganizationRoute(RequestCredentials credentials) {
        return authenticate(credentials)
                .flatMap(home -> asOperatorIfItIs(home)
                        .filter(context -> context.caller().isOperator())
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

    private static @Nullable TenantId workplaceOf(RequestContext context) {
        Caller.Presence user = context.caller().presence();
        return user == null || user.actingRole() == null
                ? null
                : user.actingRole().workplace();
    }

    /** A staff token opens the management routes of the one tenant that it names. */
    private Mono<RequestContext> atWork(RequestCredentials credentials, RequestContext home) {
        TenantId workplace = requireNonNull(workplaceOf(home));
        return resolution
                .named(credentials.tenantNames())
                .filter(named -> !named.id().equals(workplace))
                .flatMap(other -> Mono.<RequestContext>error(FOREIGN))
                .switchIfEmpty(Mono.defer(() -> tokens.atWork(home, workplace)));
    }

    /** The operator enters any tenant, and anyone else only the credential's own. Staff may name their workplace instead. */
    private Mono<RequestContext> enter(RequestCredentials credentials, RequestContext home) {
        if (home.caller().isOperator()) {
            return resolution
                    .namedOrDefault(credentials.tenantNames())
                    .map(tenant -> new RequestContext(home.request(), tenant, home.caller()));
        }
        return resolution
                .named(credentials.tenantNames())
                .flatMap(named ->
                        named.id().equals(home.tenantId()) || named.id().equals(workplaceOf(home))
                                ? Mono.just(home)
                                : Mono.<RequestContext>error(FOREIGN))
                .defaultIfEmpty(home);
    }

    /** A request in the credential's own tenant. */
    private Mono<RequestContext> authenticate(RequestCredentials credentials) {
        return bearer(credentials)
                .flatMap(text -> ApiKeyText.read(text)
                        .map(key -> withKey(credentials, key))
                        .orElseGet(() -> tokens.admit(credentials, text)))
                .switchIfEmpty(Mono.error(INVALID));
    }

    private Mono<RequestContext> withKey(RequestCredentials credentials, ApiKeyText text) {
        return tenants.byId(text.tenant())
                .flatMap(tenant -> keys.byFingerprint(
                                tenant.id(), tenant.fingerprints().of(text.secret()))
                        .filter(key -> key.worksAt(clock.instant()) && credentials.proof() == null)
                        .delayUntil(key -> keys.noteUse(tenant.id(), key.id()))
                        .map(key -> {
                            Actor.Type type =
                                    key.type() == ApiKeyType.OPERATOR ? Actor.Type.OPERATOR : Actor.Type.API_KEY;
                            return new RequestContext(
                                    credentials.request(),
                                    tenant,
                                    new Caller(
                                            new Actor(type, key.id().value()), key.scopes(), null, null, null, null));
                        }));
    }

    private static Mono<Secret> bearer(RequestCredentials credentials) {
        return credentials.bearer() == null ? Mono.error(MISSING) : Mono.just(credentials.bearer());
    }
}
