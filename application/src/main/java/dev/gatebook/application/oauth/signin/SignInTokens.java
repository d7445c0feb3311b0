package dev.gatebook.application.oauth.signin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SessionTokenIssuer;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.oauth.authorization.AuthorizationCode;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.LiveTokens;
import dev.gatebook.application.oauth.token.PreTokenFlow;
import dev.gatebook.application.oauth.token.TokenFactory;
import dev.gatebook.application.oauth.token.TokenIssuer;
import dev.gatebook.application.oauth.token.TokenPrecondition;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Gives the sign-ins and step-ups of the JSON surfaces their tokens, without a request to the token endpoint. */
@ApplicationService
final class SignInTokens implements SessionTokenIssuer {

    private final SurfacePolicies policies;
    private final TokenIssuer issuer;
    private final TokenFactory factory;
    private final PreTokenFlow preToken;
    private final LiveTokens live;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    SignInTokens(
            TokenIssuer issuer,
            TokenFactory factory,
            PreTokenFlow preToken,
            LiveTokens live,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock,
            SurfacePolicies policies) {
        this.policies = policies;
        this.issuer = issuer;
        this.factory = factory;
        this.preToken = preToken;
        this.live = live;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    @Override
    public Tokens tokens(
            LedgerTransaction transaction, SignInContext signInContext, SessionRecord session, ResourceOwner owner) {
        ActingRole actingRole = signInContext.options().actingRole();
        List<Scope> scopes = actingRole != null && actingRole.kind().isAdmin()
                ? owner.held().stream()
                        .sorted(Comparator.comparing(Scope::value))
                        .toList()
                : signInContext.options().scopes();
        GrantType type = requireNonNullElse(
                signInContext.policy().signInGrant(),
                session.authentication().amr().contains(Authentication.Method.PWD)
                        ? GrantType.PASSWORD
                        : GrantType.PASSWORDLESS);
        TokenIssuer.NewFamily family = new TokenIssuer.NewFamily(
                type,
                newFamilyId(),
                grantOf(signInContext, signInContext.surface(), session, scopes, actingRole),
                List.of(),
                null);
        return requireNonNull(issuer.begin(transaction, tokenContext(signInContext, null), family, owner));
    }

    /** Its family will belong to the surface of the token endpoint. */
    @Override
    public Secret code(LedgerTransaction transaction, SignInContext signInContext, SessionRecord session) {
        SignInOptions options = signInContext.options();
        return new AuthorizationCode(
                        newFamilyId(),
                        grantOf(signInContext, policies.hosted().surface(), session, options.scopes(), null),
                        null,
                        options.codeChallenge(),
                        null,
                        clock.instant().plus(AuthorizationCode.LIFETIME))
                .keep(transaction, signInContext.tenant(), secrets);
    }

    @Override
    public Mono<Replaceable> replaceable(TenantContext tenant, Secret accessToken) {
        return live.check(tenant, accessToken)
                .map(old -> (transaction, signInContext, account, raised) ->
                        raise(transaction, tokenContext(signInContext, old.key()), account, old, raised));
    }

    /** The same token after a step-up, with its entry. It keeps every binding. */
    private Tokens raise(
            LedgerTransaction transaction,
            TokenRequestContext tokenContext,
            Account account,
            AccessToken old,
            Authentication raised) {
        AccessToken.Holder holder = requireNonNull(old.holder()).with(raised);
        AccessToken token = preToken.shape(transaction, tokenContext, GrantType.STEP_UP, reissued(old, holder), account)
                .settle(transaction);
        transaction.require(new TokenPrecondition.FamilyLive(holder.familyId()), Session.ENDED);
        transaction.record(
                new TokenIssued(GrantType.STEP_UP, old.clientId(), holder.userId(), holder.familyId(), token.facts()));
        return factory.sign(tokenContext, token);
    }

    private AccessToken reissued(AccessToken old, AccessToken.Holder holder) {
        // The flow gives its claims anew.
        Map<String, Object> ownClaims = new TreeMap<>(old.more());
        ownClaims
                .keySet()
                .retainAll(
                        old.mayHaveActingRole() && old.sources().isEmpty()
                                ? ActingRoles.claimNamesOf(old.more())
                                : Set.of());
        TokenFacts facts = TokenFacts.of(
                factory.newId(),
                old.facts().audience(),
                old.facts().scopes(),
                holder.authentication().limit(old.facts().expiresAt()));
        return new AccessToken(
                old.issuer(),
                old.tenantId(),
                old.clientId(),
                old.subject(),
                facts,
                factory.now(),
                holder,
                old.key(),
                old.actors(),
                old.sources(),
                false,
                ownClaims);
    }

    private FamilyId newFamilyId() {
        return new FamilyId(ids.next(FamilyId.PREFIX));
    }

    private static TokenRequestContext tokenContext(SignInContext signInContext, @Nullable Thumbprint key) {
        return new TokenRequestContext(signInContext.context(), signInContext.policy(), signInContext.client(), key);
    }

    private static Grant grantOf(
            SignInContext signInContext,
            Surface surface,
            SessionRecord session,
            List<Scope> scopes,
            @Nullable ActingRole actingRole) {
        return new Grant(
                session.userId(),
                session.id(),
                signInContext.client().id(),
                surface,
                scopes,
                List.of(),
                session.authentication(),
                null,
                actingRole);
    }
}
