package dev.gatebook.application.oauth.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.oauth.authorization.AuthorizationCode;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.StartFamily;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Starts a family and gives its first tokens. */
@ApplicationService
public final class TokenIssuer {
    /** What a code or a device code turns out to stand for. */
    record Birth(
            GrantType grantType,
            FamilyId familyId,
            Grant grant,
            List<String> resources,
            @Nullable String nonce) {}

    private final Ledger ledger;
    private final LiveGrants grants;
    private final TokenFactory factory;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;
    private final PreTokenFlow preToken;

    public TokenIssuer(
            Ledger ledger,
            LiveGrants grants,
            TokenFactory factory,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock,
            PreTokenFlow preToken) {
        this.ledger = ledger;
        this.grants = grants;
        this.factory = factory;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
        this.preToken = preToken;
    }

    /** The code is spent in the same write. */
    Mono<Tokens> issue(TokenRequestContext tokenContext, Birth birth, Consumer<LedgerTransaction> spend) {
        return grants.resourceOwner(tokenContext.tenant(), birth.grant())
                .flatMap(owner -> ledger.write(tokenContext.origin(), transaction -> {
                    spend.accept(transaction);
                    return start(transaction, tokenContext, birth, owner);
                }))
                .map(GrantOutcome::orRefuse);
    }

    /** For a session that this very write starts, under the guards of its sign-in. */
    public Tokens ofNewSession(
            LedgerTransaction transaction,
            TokenRequestContext tokenContext,
            SessionRecord session,
            ResourceOwner owner,
            List<Scope> asked,
            @Nullable ActingRole actingRole) {
        List<Scope> scopes = actingRole != null && actingRole.kind().isAdmin()
                ? owner.held().stream()
                        .sorted(Comparator.comparing(Scope::value))
                        .toList()
                : asked;
        GrantType type = tokenContext.surface() == Surface.MOBILE
                        || !session.authentication().amr().contains(Authentication.Method.PWD)
                ? GrantType.PASSWORDLESS
                : GrantType.PASSWORD;
        Birth birth = new Birth(
                type,
                new FamilyId(ids.next(FamilyId.PREFIX)),
                grantOf(tokenContext, tokenContext.surface(), session, scopes, actingRole),
                List.of(),
                null);
        return requireNonNull(begin(transaction, tokenContext, birth, owner));
    }

    /** The same as a code for the token endpoint, where its family will then belong. */
    public Secret codeOfNewSession(
            LedgerTransaction transaction,
            TokenRequestContext tokenContext,
            SessionRecord session,
            List<Scope> scopes,
            @Nullable String challenge) {
        return new AuthorizationCode(
                        new FamilyId(ids.next(FamilyId.PREFIX)),
                        grantOf(tokenContext, Surface.OAUTH, session, scopes, null),
                        null,
                        challenge,
                        null,
                        clock.instant().plus(AuthorizationCode.LIFETIME))
                .keep(transaction, tokenContext.tenant(), secrets);
    }

    private static Grant grantOf(
            TokenRequestContext tokenContext,
            Surface surface,
            SessionRecord session,
            List<Scope> scopes,
            @Nullable ActingRole actingRole) {
        return new Grant(
                session.userId(),
                session.id(),
                tokenContext.client().id(),
                surface,
                scopes,
                List.of(),
                session.authentication(),
                null,
                actingRole);
    }

    private GrantOutcome start(
            LedgerTransaction transaction, TokenRequestContext tokenContext, Birth birth, ResourceOwner owner) {
        Tokens tokens = begin(transaction, tokenContext, birth, owner);
        if (tokens == null) {
            return GrantOutcome.refuse(
                    transaction,
                    birth.grantType(),
                    birth.grant(),
                    "The code was already used, so the tokens that it gave are revoked.");
        }
        tokenContext.requireLive(transaction, birth.grant());
        // After a sign-out no family is born, not even an offline one: its application would never be told.
        transaction.require(new SessionPrecondition.Active(birth.grant().sessionId()), LiveGrants.ENDED);
        return GrantOutcome.issue(tokens);
    }

    /** Null if the family exists already. */
    private @Nullable Tokens begin(
            LedgerTransaction transaction, TokenRequestContext tokenContext, Birth birth, ResourceOwner owner) {
        Grant grant = birth.grant().heldWith(tokenContext.key());
        FamilyId family = birth.familyId();
        PreTokenFlow.Shaped shaped = preToken.shape(
                transaction,
                tokenContext,
                birth.grantType(),
                factory.forUser(tokenContext, family, grant, owner, List.of(), birth.resources()),
                owner.account());
        AccessToken access = shaped.token();
        RefreshToken refresh = grant.isRefreshable() ? factory.refreshToken(tokenContext, family) : null;
        StartFamily start = refresh == null
                ? new StartFamily(family, grant, null, access.facts().expiresAt())
                : new StartFamily(
                        family,
                        grant,
                        tokenContext.tenant().fingerprints().of(refresh.text()),
                        clock.instant()
                                .plusSeconds(tokenContext.config().lifetimes().refreshToken()));
        if (!transaction.decide(start)) {
            return null;
        }
        shaped.settle(transaction);
        transaction.record(
                new TokenIssued(birth.grantType(), grant.applicationId(), grant.userId(), family, access.facts()));
        return factory.sign(tokenContext, access, grant, owner.account(), refresh, birth.nonce());
    }
}
