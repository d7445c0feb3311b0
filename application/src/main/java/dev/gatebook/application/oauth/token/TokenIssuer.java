package dev.gatebook.application.oauth.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.oauth.authorization.AuthorizationCode;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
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
    private final Mint mint;
    private final Clock clock;
    private final PreTokenFlow preToken;

    public TokenIssuer(
            Ledger ledger, LiveGrants grants, TokenFactory factory, Mint mint, Clock clock, PreTokenFlow preToken) {
        this.ledger = ledger;
        this.grants = grants;
        this.factory = factory;
        this.mint = mint;
        this.clock = clock;
        this.preToken = preToken;
    }

    /** The code is spent in the same write. */
    Mono<Tokens> issue(TokenRequestContext issuance, Birth birth, Consumer<LedgerTransaction> spend) {
        return grants.grantor(issuance.tenant(), birth.grant())
                .flatMap(grantor -> ledger.write(issuance.origin(), write -> {
                    spend.accept(write);
                    return start(write, issuance, birth, grantor);
                }))
                .map(GrantOutcome::orRefuse);
    }

    /** For a session that this very write starts, under the guards of its sign-in. */
    public Tokens ofNewSession(
            LedgerTransaction write,
            TokenRequestContext issuance,
            SessionRecord session,
            ResourceOwner grantor,
            List<Scope> asked,
            @Nullable ActingRole persona) {
        List<Scope> scopes = persona != null && persona.kind().isAdmin()
                ? grantor.held().stream()
                        .sorted(Comparator.comparing(Scope::value))
                        .toList()
                : asked;
        GrantType type = issuance.surface() == Surface.MOBILE
                        || !session.authentication().amr().contains(Authentication.Method.PWD)
                ? GrantType.PASSWORDLESS
                : GrantType.PASSWORD;
        Birth birth = new Birth(
                type,
                new FamilyId(mint.id(FamilyId.PREFIX)),
                grantOf(issuance, issuance.surface(), session, scopes, persona),
                List.of(),
                null);
        return requireNonNull(begin(write, issuance, birth, grantor));
    }

    /** The same as a code for the token endpoint, where its family will then belong. */
    public Secret codeOfNewSession(
            LedgerTransaction write,
            TokenRequestContext issuance,
            SessionRecord session,
            List<Scope> scopes,
            @Nullable String challenge) {
        return new AuthorizationCode(
                        new FamilyId(mint.id(FamilyId.PREFIX)),
                        grantOf(issuance, Surface.OAUTH, session, scopes, null),
                        null,
                        challenge,
                        null,
                        clock.instant().plus(AuthorizationCode.LIFETIME))
                .keep(write, issuance.tenant(), mint);
    }

    private static Grant grantOf(
            TokenRequestContext issuance,
            Surface surface,
            SessionRecord session,
            List<Scope> scopes,
            @Nullable ActingRole persona) {
        return new Grant(
                session.userId(),
                session.id(),
                issuance.client().id(),
                surface,
                scopes,
                List.of(),
                session.authentication(),
                null,
                persona);
    }

    private GrantOutcome start(
            LedgerTransaction write, TokenRequestContext issuance, Birth birth, ResourceOwner grantor) {
        Tokens tokens = begin(write, issuance, birth, grantor);
        if (tokens == null) {
            return GrantOutcome.refuse(
                    write,
                    birth.grantType(),
                    birth.grant(),
                    "The code was already used, so the tokens that it gave are revoked.");
        }
        issuance.guard(write, birth.grant());
        // After a sign-out no family is born, not even an offline one: its application would never be told.
        write.require(Precondition.Kind.SESSION_ACTIVE.of(birth.grant().sessionId()), LiveGrants.ENDED);
        return GrantOutcome.issue(tokens);
    }

    /** Null if the family exists already. */
    private @Nullable Tokens begin(
            LedgerTransaction write, TokenRequestContext issuance, Birth birth, ResourceOwner grantor) {
        Grant grant = birth.grant().heldWith(issuance.key());
        FamilyId family = birth.familyId();
        PreTokenFlow.Shaped shaped = preToken.shape(
                write,
                issuance,
                birth.grantType(),
                factory.forUser(issuance, family, grant, grantor, List.of(), birth.resources()),
                grantor.account());
        AccessToken access = shaped.token();
        RefreshToken refresh = grant.isRefreshable() ? factory.refreshToken(issuance, family) : null;
        StartFamily start = refresh == null
                ? new StartFamily(family, grant, null, access.facts().expiresAt())
                : new StartFamily(
                        family,
                        grant,
                        issuance.tenant().fingerprints().of(refresh.text()),
                        clock.instant()
                                .plusSeconds(issuance.config().lifetimes().refreshToken()));
        if (!write.decide(start)) {
            return null;
        }
        shaped.settle(write);
        write.record(new TokenIssued(birth.grantType(), grant.applicationId(), grant.userId(), family, access.facts()));
        return factory.sign(issuance, access, grant, grantor.account(), refresh, birth.nonce());
    }
}
