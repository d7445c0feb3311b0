package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.StartFamily;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.shared.id.FamilyId;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Starts a family and gives its first tokens. */
@ApplicationService
public final class TokenIssuer {
    /** What a code, a device code or a sign-in entitles its client to. */
    public record NewFamily(
            GrantType grantType,
            FamilyId familyId,
            Grant grant,
            List<String> resources,
            @Nullable String nonce) {}

    private final Ledger ledger;
    private final LiveGrants grants;
    private final TokenFactory factory;
    private final Clock clock;
    private final PreTokenFlow preToken;

    public TokenIssuer(Ledger ledger, LiveGrants grants, TokenFactory factory, Clock clock, PreTokenFlow preToken) {
        this.ledger = ledger;
        this.grants = grants;
        this.factory = factory;
        this.clock = clock;
        this.preToken = preToken;
    }

    /** The code is spent in the same write. */
    public Mono<Tokens> issue(
            TokenRequestContext tokenContext, NewFamily newFamily, Consumer<LedgerTransaction> spend) {
        return ResourceOwner.onCurrentRights(() -> grants.resourceOwner(tokenContext.tenant(), newFamily.grant())
                        .flatMap(owner -> ledger.write(tokenContext.origin(), transaction -> {
                            spend.accept(transaction);
                            return start(transaction, tokenContext, newFamily, owner);
                        })))
                .map(GrantOutcome::orRefuse);
    }

    private GrantOutcome start(
            LedgerTransaction transaction, TokenRequestContext tokenContext, NewFamily newFamily, ResourceOwner owner) {
        Tokens tokens = begin(transaction, tokenContext, newFamily, owner);
        if (tokens == null) {
            return GrantOutcome.refuse(
                    transaction,
                    newFamily.grantType(),
                    newFamily.grant(),
                    "The code was already used, so the tokens that it gave are revoked.");
        }
        grants.requireLive(transaction, tokenContext, newFamily.grant());
        // After a sign-out no family starts, not even an offline one: its application would never be told.
        transaction.require(new SessionPrecondition.Active(newFamily.grant().sessionId()), LiveGrants.ENDED);
        return GrantOutcome.issue(tokens);
    }

    /** Within a write that checks the user and the session itself. Null if the family exists already. */
    public @Nullable Tokens begin(
            LedgerTransaction transaction, TokenRequestContext tokenContext, NewFamily newFamily, ResourceOwner owner) {
        Grant grant = newFamily.grant().heldWith(tokenContext.key());
        FamilyId family = newFamily.familyId();
        PreTokenFlow.Shaped shaped = preToken.shape(
                transaction,
                tokenContext,
                newFamily.grantType(),
                factory.forUser(tokenContext, family, grant, owner, List.of(), newFamily.resources()),
                owner.account());
        AccessToken access = shaped.token();
        RefreshToken refresh =
                grant.isRefreshable(tokenContext.policy()) ? factory.refreshToken(tokenContext, family) : null;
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
        owner.requireUnchanged(transaction);
        transaction.record(
                new TokenIssued(newFamily.grantType(), grant.applicationId(), grant.userId(), family, access.facts()));
        return factory.sign(tokenContext, access, grant, owner.account(), refresh, newFamily.nonce());
    }
}
