package dev.gatebook.application.oauth.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.clients.client.TokenLifetimes;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides what goes into tokens and has them signed, the same way for every grant. */
@ApplicationService
public final class TokenFactory {

    private final TokenFormat format;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public TokenFactory(TokenFormat format, IdGenerator ids, SecretGenerator secrets, Clock clock) {
        this.format = format;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    public AccessToken forItself(TokenRequestContext tokenContext, List<Scope> requested, List<String> resources) {
        Instant now = now();
        return fresh(
                tokenContext,
                tokenContext.config().scopesForItself(requested),
                resources,
                null,
                Map.of(),
                now,
                expiry(tokenContext, null, now));
    }

    /** Each token is cut to the grant, to what the application is allowed now, and to what the user holds now. */
    public AccessToken forUser(
            TokenRequestContext tokenContext,
            FamilyId family,
            Grant grant,
            ResourceOwner owner,
            List<Scope> requested,
            List<String> resources) {
        ActingRole actingRole = grant.actingRole();
        List<Scope> asked = grant.narrowedTo(requested);
        // A bank's admin signs in through no application of their own, and acts with what their roles give.
        List<Scope> scopes = actingRole != null && actingRole.kind().isAdmin()
                ? asked.stream().filter(owner.held()::contains).toList()
                : tokenContext.config().scopesForUser(asked, owner.held());
        AccessToken.Holder holder = requireNonNull(asOfNow(AccessToken.Holder.of(family, grant)));
        Instant now = now();
        Instant usual = expiry(tokenContext, holder, now);
        Map<String, Object> more = new TreeMap<>(owner.claims());
        if (actingRole != null) {
            more.put(
                    tokenContext.policy().sessionClaim().claimName(),
                    grant.sessionId().value());
        }
        return fresh(
                tokenContext,
                scopes,
                grant.resourcesFor(resources),
                holder,
                more,
                now,
                grant.isBound()
                        ? Collections.min(List.of(
                                usual,
                                now.plus(SessionLimits.BOUND.idle()),
                                grant.authentication()
                                        .time()
                                        .plus(SessionLimits.BOUND.max())
                                        .truncatedTo(ChronoUnit.SECONDS)))
                        : usual);
    }

    public RefreshToken refreshToken(TokenRequestContext tokenContext, FamilyId family) {
        return RefreshToken.create(tokenContext.tenant(), tokenContext.policy(), family, secrets);
    }

    public Tokens sign(TokenRequestContext tokenContext, AccessToken access) {
        return new Tokens(format.sign(tokenContext.tenant().signingKey(), access), access, null, null);
    }

    /** An ID token is for an OpenID Connect client, and needs the account. */
    public Tokens sign(
            TokenRequestContext tokenContext,
            AccessToken access,
            Grant grant,
            @Nullable Account account,
            @Nullable RefreshToken refresh,
            @Nullable String nonce) {
        TenantContext tenant = tokenContext.tenant();
        Secret accessToken = format.sign(tenant.signingKey(), access);
        List<Scope> scopes = access.facts().scopes();
        TokenLifetimes lifetimes = tokenContext.config().lifetimes();
        Secret idToken = account == null || !tokenContext.policy().issuesIdTokens() || !scopes.contains(Scope.OPENID)
                ? null
                : format.sign(
                        tenant.signingKey(),
                        new IdToken(
                                tenant.issuer(),
                                requireNonNull(access.holder()),
                                grant.applicationId(),
                                nonce,
                                UserClaims.forIdToken(account, scopes, tenant.settings()),
                                access.issuedAt(),
                                access.issuedAt().plusSeconds(lifetimes.idToken())),
                        accessToken);
        return new Tokens(
                accessToken,
                access,
                refresh == null
                        ? null
                        : new Tokens.Refresh(refresh.text(), access.issuedAt().plusSeconds(lifetimes.refreshToken())),
                idToken);
    }

    private AccessToken fresh(
            TokenRequestContext tokenContext,
            List<Scope> scopes,
            List<String> resources,
            AccessToken.@Nullable Holder holder,
            Map<String, Object> more,
            Instant now,
            Instant expiry) {
        ApplicationId client = tokenContext.client().id();
        TokenFacts facts = TokenFacts.of(
                newId(),
                audience(tokenContext, scopes, tokenContext.config().permitResources(resources)),
                scopes,
                expiry);
        return new AccessToken(
                tokenContext.tenant().issuer(),
                tokenContext.tenant().id(),
                client,
                holder == null ? client.value() : holder.userId().value(),
                facts,
                now,
                holder,
                tokenContext.key(),
                List.of(),
                List.of(),
                false,
                more);
    }

    /** RFC 9068 wants an audience always. With no API named, it is userinfo's issuer or else the application itself. */
    public static List<String> audience(TokenRequestContext tokenContext, List<Scope> scopes, List<String> targets) {
        Set<String> audience = new LinkedHashSet<>(targets);
        if (audience.isEmpty() && tokenContext.config().audience() != null) {
            audience.add(tokenContext.config().audience());
        }
        if (scopes.stream().anyMatch(BuiltInScopes::opensOwnApi)
                || (audience.isEmpty() && scopes.contains(Scope.OPENID))) {
            audience.add(tokenContext.tenant().issuer());
        }
        if (audience.isEmpty() || tokenContext.policy().addressesClient()) {
            audience.add(tokenContext.client().id().value());
        }
        return List.copyOf(audience);
    }

    public static Instant expiry(TokenRequestContext tokenContext, AccessToken.@Nullable Holder holder, Instant now) {
        Instant usual = now.plusSeconds(tokenContext.config().lifetimes().accessToken());
        return holder == null ? usual : holder.authentication().limit(usual);
    }

    /** A step-up in its last second counts as over, so that no token is issued expired. */
    public AccessToken.@Nullable Holder asOfNow(AccessToken.@Nullable Holder holder) {
        return holder == null ? null : holder.with(holder.authentication().at(now().plusSeconds(1)));
    }

    /** Tokens count in whole seconds. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    public TokenId newId() {
        return new TokenId(ids.next(TokenId.PREFIX));
    }
}
