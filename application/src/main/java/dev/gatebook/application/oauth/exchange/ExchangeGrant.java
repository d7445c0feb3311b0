package dev.gatebook.application.oauth.exchange;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.oauth.token.FamilyRecord;
import dev.gatebook.application.oauth.token.GrantHandler;
import dev.gatebook.application.oauth.token.GrantRefused;
import dev.gatebook.application.oauth.token.LiveGrants;
import dev.gatebook.application.oauth.token.PreTokenFlow;
import dev.gatebook.application.oauth.token.TokenFactory;
import dev.gatebook.application.oauth.token.TokenKind;
import dev.gatebook.application.oauth.token.TokenPrecondition;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.ExchangePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.exchange.TokenExchanged;
import dev.gatebook.domain.oauth.token.ExchangeLineage;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** RFC 8693. The new token never has more scopes or a longer life than the subject's. */
@ApplicationService
final class ExchangeGrant implements GrantHandler<ExchangeGrantRequest> {
    private static final int MAX_SOURCES = 20;

    private final LiveGrants grants;
    private final ExchangeScopes scopes;
    private final Ledger ledger;
    private final ExchangeTokenReader offered;
    private final Families families;
    private final TokenFactory factory;
    private final Users users;
    private final PreTokenFlow preToken;

    ExchangeGrant(
            Ledger ledger,
            ExchangeTokenReader offered,
            Families families,
            TokenFactory factory,
            PreTokenFlow preToken,
            Users users,
            ExchangeScopes scopes,
            LiveGrants grants) {
        this.grants = grants;
        this.scopes = scopes;
        this.ledger = ledger;
        this.offered = offered;
        this.families = families;
        this.factory = factory;
        this.preToken = preToken;
        this.users = users;
    }

    @Override
    public GrantType type() {
        return GrantType.TOKEN_EXCHANGE;
    }

    @Override
    public Class<ExchangeGrantRequest> requestType() {
        return ExchangeGrantRequest.class;
    }

    /** A refusal's entry then has the lineage. */
    @Override
    public boolean checksGrantType() {
        return true;
    }

    @Override
    public Mono<Tokens> handle(TokenRequestContext tokenContext, ExchangeGrantRequest request) {
        Mono<ExchangeParty> actorIfKnown =
                Mono.justOrEmpty(request.actor()).flatMap(token -> offered.read(tokenContext, token));
        return offered.read(tokenContext, request.subject())
                .singleOptional()
                .zipWith(actorIfKnown.singleOptional())
                .flatMap(read -> {
                    ExchangeParty subject = read.getT1().orElse(null);
                    ExchangeParty actor = read.getT2().orElse(null);
                    ExchangeLineage lineage = new ExchangeLineage(
                            tokenContext.client().id(),
                            subject == null ? null : subject.userId(),
                            subject == null ? null : subject.tokenName(),
                            actor == null ? null : actor.name(),
                            actor == null ? null : actor.tokenName());
                    return ResourceOwner.onCurrentRights(() ->
                                    issue(tokenContext, request, admit(tokenContext, request, subject, actor), lineage))
                            .onErrorMap(Refusal.class, refusal -> GrantRefused.ofExchange(refusal, lineage));
                });
    }

    private static ExchangeParties admit(
            TokenRequestContext tokenContext,
            ExchangeGrantRequest request,
            @Nullable ExchangeParty subject,
            @Nullable ExchangeParty actor) {
        tokenContext.config().requireGrant(GrantType.TOKEN_EXCHANGE);
        if (request.wanted() != TokenKind.ACCESS_TOKEN && request.wanted() != TokenKind.JWT) {
            throw Refusal.malformed("invalid_request", "An exchange gives only access tokens.");
        }
        if (subject == null || !subject.usable()) {
            throw ExchangeParty.BAD_SUBJECT;
        }
        if (request.actor() != null && (actor == null || !actor.usable())) {
            throw ExchangeParty.BAD_ACTOR;
        }
        ExchangeParties parties = new ExchangeParties(subject, actor);
        if (parties.both().anyMatch(party -> party.key() != null && !party.key().equals(tokenContext.key()))) {
            throw TokenRequestContext.invalidGrant(
                    "A token that is bound to a key is exchanged only with a DPoP proof by that key.");
        }
        if (parties.links().size() > MAX_SOURCES) {
            throw TokenRequestContext.invalidGrant("A token can descend from at most " + MAX_SOURCES + " others.");
        }
        if (actor != null) {
            requireMayAct(tokenContext.config().tokenExchange(), subject, actor);
        }
        return parties;
    }

    private static void requireMayAct(ExchangePolicy policy, ExchangeParty subject, ExchangeParty actor) {
        if (!policy.actAs()) {
            throw TokenRequestContext.invalidGrant(
                    "The application's token_exchange policy does not allow acting for a user.");
        }
        // The scopes of a family are those asked for, and only an access token shows which of them are held.
        if (!actor.scopes().contains(BuiltInScopes.IMPERSONATE)
                || actor.links().get(0).jti() == null) {
            throw TokenRequestContext.invalidGrant(
                    subject.scopes().contains(BuiltInScopes.IMPERSONATE)
                            ? "The tokens are swapped: subject_token must be the user's, and actor_token the acting party's."
                            : "The actor_token must be the acting party's access token, with the scope users:impersonate.");
        }
        if (subject.holder() == null || !actor.actors().isEmpty()) {
            throw TokenRequestContext.invalidGrant(
                    "The subject_token must be a user's, and the actor_token must not itself act for someone.");
        }
    }

    private Mono<Tokens> issue(
            TokenRequestContext tokenContext,
            ExchangeGrantRequest request,
            ExchangeParties parties,
            ExchangeLineage lineage) {
        List<String> targets = tokenContext
                .config()
                .tokenExchange()
                .targets(request.targets(), parties.subject().audience());
        return Mono.zip(
                        scopes.of(tokenContext, parties, request.scopes()),
                        grantsBehind(tokenContext, parties),
                        Mono.justOrEmpty(parties.subject().userId())
                                .flatMap(user ->
                                        users.account(tokenContext.tenant().id(), user))
                                .singleOptional())
                .flatMap(found -> {
                    AccessToken plain =
                            tokenOf(tokenContext, parties, found.getT1().scopes(), targets);
                    return ledger.write(tokenContext.origin(), transaction -> {
                        AccessToken access = preToken.shape(
                                        transaction,
                                        tokenContext,
                                        GrantType.TOKEN_EXCHANGE,
                                        plain,
                                        found.getT3().orElse(null))
                                .settle(transaction);
                        tokenContext.requireLive(transaction);
                        found.getT2().forEach(grant -> grants.requireLive(transaction, tokenContext, grant));
                        parties.links().forEach(link -> requireUnrevoked(transaction, link));
                        Optional.ofNullable(found.getT1().owner())
                                .ifPresent(owner -> owner.requireUnchanged(transaction));
                        transaction.record(new TokenExchanged(lineage, access.facts()));
                        return factory.sign(tokenContext, access);
                    });
                });
    }

    private Mono<List<Grant>> grantsBehind(TokenRequestContext tokenContext, ExchangeParties parties) {
        return Flux.fromIterable(parties.links())
                .mapNotNull(AccessToken.Ancestor::familyId)
                .distinct()
                .concatMap(id -> families.find(tokenContext.tenant().id(), id))
                .map(FamilyRecord::grant)
                .collectList();
    }

    private static void requireUnrevoked(LedgerTransaction transaction, AccessToken.Ancestor link) {
        if (link.jti() != null) {
            transaction.require(new TokenPrecondition.NotRevoked(link.jti()), LiveGrants.ENDED);
        }
        if (link.familyId() != null) {
            transaction.require(new TokenPrecondition.FamilyLive(link.familyId()), LiveGrants.ENDED);
        }
    }

    /** It outlasts neither party's token. */
    private AccessToken tokenOf(
            TokenRequestContext tokenContext, ExchangeParties parties, List<Scope> scopes, List<String> targets) {
        Instant now = factory.now();
        ExchangeParty subject = parties.subject();
        AccessToken.Holder holder = factory.asOfNow(subject.holder());
        TokenFacts facts = TokenFacts.of(
                factory.newId(),
                TokenFactory.audience(tokenContext, scopes, targets),
                scopes,
                parties.expiryBy(TokenFactory.expiry(tokenContext, holder, now)).truncatedTo(ChronoUnit.SECONDS));
        return new AccessToken(
                tokenContext.tenant().issuer(),
                tokenContext.tenant().id(),
                tokenContext.client().id(),
                subject.name(),
                facts,
                now,
                holder,
                tokenContext.key(),
                parties.actors(),
                parties.links(),
                false,
                Map.of());
    }
}
