package dev.gatebook.application.oauth.admission;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.clients.proof.DpopProof;
import dev.gatebook.application.clients.proof.DpopVerifier;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.LiveTokens;
import dev.gatebook.application.oauth.token.TokenFormat;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Finds the caller behind an access token. Whatever its family is bound to holds here, and for any token exchanged from it. */
@ApplicationService
public final class AccessTokenAuthenticator {
    static final Refusal INVALID =
            Refusal.unauthenticated("invalid_token", "The credential is unknown, expired or revoked.");
    /** What the refusal of a portal or banking token carries: token_expired, session_expired or session_ended. */
    public static final String REASON = "reason";

    private static final Refusal WRONG_SCHEME = Refusal.unauthenticated(
            "invalid_token", "A token that is bound to a key takes the scheme DPoP, and any other the scheme Bearer.");

    private final Tenants tenants;
    private final TokenFormat format;
    private final LiveTokens tokens;
    private final DpopVerifier dpop;
    private final SessionBindings bindings;
    private final Users users;
    private final StaffMembers staff;

    public AccessTokenAuthenticator(
            Tenants tenants,
            TokenFormat format,
            LiveTokens tokens,
            DpopVerifier dpop,
            SessionBindings bindings,
            Users users,
            StaffMembers staff) {
        this.tenants = tenants;
        this.format = format;
        this.tokens = tokens;
        this.dpop = dpop;
        this.bindings = bindings;
        this.users = users;
        this.staff = staff;
    }

    /** A request in the token's own tenant. */
    Mono<RequestContext> admit(RequestCredentials credentials, Secret text) {
        return tenantOf(text).flatMap(tenant -> admit(credentials, tenant, text));
    }

    /** A guest's token opens nothing. */
    Mono<RequestContext> admit(RequestCredentials credentials, TenantContext tenant, Secret text) {
        return tokens.check(tenant, text)
                .filter(token -> !token.guest())
                .delayUntil(token -> requireKey(credentials, tenant, token, text))
                .flatMap(token -> token.mayHaveActingRole()
                        ? tokens.actingRoleOf(tenant, token)
                                .singleOptional()
                                .flatMap(actingRole -> (actingRole
                                                        .filter(ActingRole::isBound)
                                                        .isPresent()
                                                ? bindings.require(
                                                        credentials.request(),
                                                        tenant,
                                                        requireNonNull(token.holder())
                                                                .sessionId(),
                                                        true)
                                                : Mono.<Void>empty())
                                        .then(Mono.fromSupplier(() ->
                                                callOf(credentials, tenant, token, text, actingRole.orElse(null)))))
                        : Mono.just(callOf(credentials, tenant, token, text, null)))
                .switchIfEmpty(Mono.defer(() -> tokens.whyEnded(tenant, text)
                        .filter(ended -> ended.token().mayHaveActingRole())
                        .flatMap(ended -> Mono.error(
                                INVALID.carrying(REASON, ended.reason().value())))));
    }

    /** An anonymous context, if the token is a user's whose session has ended. */
    Mono<RequestContext> afterItsSession(RequestCredentials credentials) {
        Secret text = requireNonNull(credentials.bearer());
        return tenantOf(text)
                .flatMap(tenant -> tokens.whyEnded(tenant, text)
                        .filter(ended -> ended.reason() != LiveTokens.End.TOKEN_EXPIRED)
                        .map(ended -> new RequestContext(credentials.request(), tenant, Caller.ANONYMOUS)));
    }

    /** A staff token's call in its workplace, with the scopes of the role held now. */
    Mono<RequestContext> atWork(RequestContext home, TenantId workplace) {
        UserId user = home.caller().requireUser().userId();
        return Mono.zip(
                        tenants.byId(workplace),
                        users.account(home.tenantId(), user).flatMap(account -> staff.roleOf(workplace, account)))
                .map(found -> new RequestContext(home.request(), found.getT1(), Caller.ofStaff(user, found.getT2())))
                .switchIfEmpty(Mono.error(INVALID));
    }

    private Mono<TenantContext> tenantOf(Secret text) {
        return Mono.justOrEmpty(format.claimedTenant(text)).flatMap(tenants::byId);
    }

    /** A bound token comes with the scheme DPoP and a proof, and no other token does (RFC 9449, section 7). */
    private Mono<?> requireKey(RequestCredentials credentials, TenantContext tenant, AccessToken token, Secret text) {
        DpopProof proof = credentials.proof();
        Thumbprint key = token.key();
        if (credentials.again() || (key == null && proof == null)) {
            return Mono.empty();
        }
        return key != null && proof != null
                ? dpop.require(credentials.request(), tenant, proof, text, key)
                : Mono.error(WRONG_SCHEME);
    }

    /** A token opens Gatebook's own API only when it is addressed to the issuer. An exchanged one is no staff token. */
    private static RequestContext callOf(
            RequestCredentials credentials,
            TenantContext tenant,
            AccessToken token,
            Secret text,
            @Nullable ActingRole actingRole) {
        boolean addressed = token.facts().audience().contains(tenant.issuer());
        List<Scope> scopes = token.facts().scopes().stream()
                .filter(scope -> addressed || !BuiltInScopes.opensOwnApi(scope))
                .toList();
        AccessToken.Holder holder = token.holder();
        Caller.Presence user = holder == null
                ? null
                : new Caller.Presence(
                        holder.userId(),
                        holder.sessionId(),
                        holder.authentication(),
                        text,
                        token.facts().expiresAt(),
                        token.sources().isEmpty() ? actingRole : null);
        String actingParty = token.actors().isEmpty() ? null : token.actors().get(0);
        return new RequestContext(
                actingParty == null
                        ? credentials.request()
                        : credentials.request().withActingParty(actingParty),
                tenant,
                new Caller(
                        user == null ? Actor.application(token.clientId()) : Actor.user(user.userId()),
                        scopes,
                        user,
                        token.clientId(),
                        actingParty,
                        null));
    }
}
