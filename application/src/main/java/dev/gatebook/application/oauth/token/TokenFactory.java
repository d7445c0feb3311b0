package dev.gatebook.application.oauth.token;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.GuestName;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Clock;
import java.time.Duration;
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
public final class TokenFactory {
    private static final Duration GUEST_LIFETIME = Duration.ofMinutes(15);

    private final TokenFormat format;
    private final Mint mint;
    private final Clock clock;
    private final PreTokenFlow preToken;

    public TokenFactory(TokenFormat format, Mint mint, Clock clock, PreTokenFlow preToken) {
        this.format = format;
        this.mint = mint;
        this.clock = clock;
        this.preToken = preToken;
    }

    /** A guest's token is never addressed to the issuer. */
    AccessToken forGuest(TokenRequestContext issuance, GuestName name, List<Scope> scopes) {
        Instant now = now();
        ApplicationId client = issuance.client().id();
        TokenFacts facts = TokenFacts.of(
                newId(),
                List.of(requireNonNullElse(issuance.config().audience(), client.value())),
                scopes,
                now.plus(GUEST_LIFETIME));
        return new AccessToken(
                issuance.tenant().issuer(),
                issuance.tenant().id(),
                client,
                name.value(),
                facts,
                now,
                null,
                null,
                List.of(),
                List.of(),
                true,
                Map.of());
    }

    /** The same token after a step-up, with its entry. It keeps every binding. */
    public Tokens raise(
            LedgerTransaction write,
            TokenRequestContext issuance,
            Account account,
            AccessToken old,
            Authentication raised) {
        AccessToken.Holder holder = requireNonNull(old.holder()).with(raised);
        // The flow gives its claims anew.
        Map<String, Object> ownClaims = new TreeMap<>(old.more());
        ownClaims
                .keySet()
                .retainAll(
                        old.mayHavePersona() && old.sources().isEmpty()
                                ? ActingRoles.claimNamesOf(old.more())
                                : Set.of());
        TokenFacts facts = TokenFacts.of(
                newId(),
                old.facts().audience(),
                old.facts().scopes(),
                raised.limit(old.facts().expiresAt()));
        AccessToken token = preToken.shape(
                        write,
                        issuance,
                        GrantType.STEP_UP,
                        new AccessToken(
                                old.issuer(),
                                old.tenantId(),
                                old.clientId(),
                                old.subject(),
                                facts,
                                now(),
                                holder,
                                old.key(),
                                old.actors(),
                                old.sources(),
                                false,
                                ownClaims),
                        account)
                .settle(write);
        write.require(Precondition.Kind.FAMILY_LIVE.of(holder.familyId()), Session.ENDED);
        write.record(
                new TokenIssued(GrantType.STEP_UP, old.clientId(), holder.userId(), holder.familyId(), token.facts()));
        return sign(issuance, token);
    }

    AccessToken forItself(TokenRequestContext issuance, List<Scope> requested, List<String> resources) {
        Instant now = now();
        return fresh(
                issuance,
                issuance.config().scopesForItself(requested),
                resources,
                null,
                Map.of(),
                now,
                expiry(issuance, null, now));
    }

    /** Each token is cut to the grant, to what the application is allowed now, and to what the user holds now. */
    AccessToken forUser(
            TokenRequestContext issuance,
            FamilyId family,
            Grant grant,
            ResourceOwner grantor,
            List<Scope> requested,
            List<String> resources) {
        ActingRole persona = grant.persona();
        List<Scope> asked = grant.narrowedTo(requested);
        // A bank's admin signs in through no application of their own, and acts with what their roles give.
        List<Scope> scopes = persona != null && persona.kind().isAdmin()
                ? asked.stream().filter(grantor.held()::contains).toList()
                : issuance.config().scopesForUser(asked, grantor.held());
        AccessToken.Holder holder = requireNonNull(asOfNow(AccessToken.Holder.of(family, grant)));
        Instant now = now();
        Instant usual = expiry(issuance, holder, now);
        Map<String, Object> more = new TreeMap<>(grantor.claims());
        if (persona != null) {
            more.put(
                    grant.surface() == Surface.BANKING ? "sessionId" : "session_id",
                    grant.sessionId().value());
        }
        return fresh(
                issuance,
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

    /** It outlasts neither party's token. */
    AccessToken forExchange(
            TokenRequestContext issuance, ExchangeParties parties, List<Scope> scopes, List<String> targets) {
        Instant now = now();
        ExchangeParty subject = parties.subject();
        AccessToken.Holder holder = asOfNow(subject.holder());
        TokenFacts facts = TokenFacts.of(
                newId(),
                audience(issuance, scopes, targets),
                scopes,
                parties.expiryBy(expiry(issuance, holder, now)).truncatedTo(ChronoUnit.SECONDS));
        return new AccessToken(
                issuance.tenant().issuer(),
                issuance.tenant().id(),
                issuance.client().id(),
                subject.name(),
                facts,
                now,
                holder,
                issuance.key(),
                parties.actors(),
                parties.links(),
                false,
                Map.of());
    }

    RefreshToken refreshToken(TokenRequestContext issuance, FamilyId family) {
        return RefreshToken.create(issuance.tenant(), issuance.surface(), family, mint);
    }

    Tokens sign(TokenRequestContext issuance, AccessToken access) {
        return new Tokens(format.sign(issuance.tenant().signingKey(), access), access, null, null);
    }

    /** An ID token is for an OpenID Connect client, and needs the account. */
    Tokens sign(
            TokenRequestContext issuance,
            AccessToken access,
            Grant grant,
            @Nullable Account account,
            @Nullable RefreshToken refresh,
            @Nullable String nonce) {
        TenantContext tenant = issuance.tenant();
        Secret accessToken = format.sign(tenant.signingKey(), access);
        List<Scope> scopes = access.facts().scopes();
        Secret idToken = account == null
                        || (issuance.surface() != Surface.OAUTH && issuance.surface() != Surface.MOBILE)
                        || !scopes.contains(Scope.OPENID)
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
                                access.issuedAt()
                                        .plusSeconds(
                                                issuance.config().lifetimes().idToken())),
                        accessToken);
        return new Tokens(
                accessToken,
                access,
                refresh == null
                        ? null
                        : new Tokens.Refresh(
                                refresh.text(),
                                access.issuedAt()
                                        .plusSeconds(
                                                issuance.config().lifetimes().refreshToken())),
                idToken);
    }

    private AccessToken fresh(
            TokenRequestContext issuance,
            List<Scope> scopes,
            List<String> resources,
            AccessToken.@Nullable Holder holder,
            Map<String, Object> more,
            Instant now,
            Instant expiry) {
        ApplicationId client = issuance.client().id();
        TokenFacts facts = TokenFacts.of(
                newId(), audience(issuance, scopes, issuance.config().permitResources(resources)), scopes, expiry);
        return new AccessToken(
                issuance.tenant().issuer(),
                issuance.tenant().id(),
                client,
                holder == null ? client.value() : holder.userId().value(),
                facts,
                now,
                holder,
                issuance.key(),
                List.of(),
                List.of(),
                false,
                more);
    }

    /** RFC 9068 wants an audience always. With no API named, it is userinfo's issuer or else the application itself. */
    private static List<String> audience(TokenRequestContext issuance, List<Scope> scopes, List<String> targets) {
        Set<String> audience = new LinkedHashSet<>(targets);
        if (audience.isEmpty() && issuance.config().audience() != null) {
            audience.add(issuance.config().audience());
        }
        if (scopes.stream().anyMatch(BuiltInScopes::opensOwnApi)
                || (audience.isEmpty() && scopes.contains(Scope.OPENID))) {
            audience.add(issuance.tenant().issuer());
        }
        if (audience.isEmpty() || issuance.surface() == Surface.MOBILE) {
            audience.add(issuance.client().id().value());
        }
        return List.copyOf(audience);
    }

    private static Instant expiry(TokenRequestContext issuance, AccessToken.@Nullable Holder holder, Instant now) {
        Instant usual = now.plusSeconds(issuance.config().lifetimes().accessToken());
        return holder == null ? usual : holder.authentication().limit(usual);
    }

    /** A step-up in its last second counts as over, so that no token is born expired. */
    private AccessToken.@Nullable Holder asOfNow(AccessToken.@Nullable Holder holder) {
        return holder == null ? null : holder.with(holder.authentication().at(now().plusSeconds(1)));
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
    }

    private TokenId newId() {
        return new TokenId(mint.id(TokenId.PREFIX));
    }
}
