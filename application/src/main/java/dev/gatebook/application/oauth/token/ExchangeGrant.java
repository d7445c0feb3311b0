package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.authorization.GrantedConsents;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.ExchangePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.ExchangeLineage;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenExchanged;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** RFC 8693. The new token never has more scopes or a longer life than the subject's. */
@ApplicationService
public final class ExchangeGrant {
    private static final int MAX_SOURCES = 20;
    private static final Refusal BAD_SUBJECT = unusable("subject_token");
    private static final Refusal BAD_ACTOR = unusable("actor_token");

    private final Ledger ledger;
    private final ExchangeTokenReader offered;
    private final Families families;
    private final LiveGrants grants;
    private final EffectiveScopes effectiveScopes;
    private final GrantedConsents consents;
    private final TokenFactory factory;
    private final Users users;
    private final PreTokenFlow preToken;

    public ExchangeGrant(
            Ledger ledger,
            ExchangeTokenReader offered,
            Families families,
            LiveGrants grants,
            EffectiveScopes effectiveScopes,
            GrantedConsents consents,
            TokenFactory factory,
            PreTokenFlow preToken,
            Users users) {
        this.ledger = ledger;
        this.offered = offered;
        this.families = families;
        this.grants = grants;
        this.effectiveScopes = effectiveScopes;
        this.consents = consents;
        this.factory = factory;
        this.preToken = preToken;
        this.users = users;
    }

    Mono<Tokens> exchange(TokenRequestContext tokenContext, TokenRequest.Exchange request) {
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
                    return Mono.defer(() ->
                                    issue(tokenContext, request, admit(tokenContext, request, subject, actor), lineage))
                            .onErrorMap(Refusal.class, refusal -> GrantRefused.ofExchange(refusal, lineage));
                });
    }

    private static ExchangeParties admit(
            TokenRequestContext tokenContext,
            TokenRequest.Exchange request,
            @Nullable ExchangeParty subject,
            @Nullable ExchangeParty actor) {
        tokenContext.config().requireGrant(GrantType.TOKEN_EXCHANGE);
        if (request.wanted() != TokenKind.ACCESS_TOKEN && request.wanted() != TokenKind.JWT) {
            throw Refusal.malformed("invalid_request", "An exchange gives only access tokens.");
        }
        if (subject == null || !subject.usable()) {
            throw BAD_SUBJECT;
        }
        if (request.actor() != null && (actor == null || !actor.usable())) {
            throw BAD_ACTOR;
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
            TokenRequest.Exchange request,
            ExchangeParties parties,
            ExchangeLineage lineage) {
        List<String> targets = tokenContext
                .config()
                .tokenExchange()
                .targets(request.targets(), parties.subject().audience());
        return Mono.zip(
                        scopes(tokenContext, parties, request.scopes()),
                        grantsBehind(tokenContext, parties),
                        Mono.justOrEmpty(parties.subject().userId())
                                .flatMap(user ->
                                        users.account(tokenContext.tenant().id(), user))
                                .singleOptional())
                .flatMap(found -> {
                    AccessToken plain = factory.forExchange(tokenContext, parties, found.getT1(), targets);
                    return ledger.write(tokenContext.origin(), transaction -> {
                        AccessToken access = preToken.shape(
                                        transaction,
                                        tokenContext,
                                        GrantType.TOKEN_EXCHANGE,
                                        plain,
                                        found.getT3().orElse(null))
                                .settle(transaction);
                        tokenContext.requireLive(transaction);
                        found.getT2().forEach(grant -> tokenContext.requireLive(transaction, grant));
                        parties.links().forEach(link -> guard(transaction, link));
                        transaction.record(new TokenExchanged(lineage, access.facts()));
                        return factory.sign(tokenContext, access);
                    });
                });
    }

    /** Requested, in the subject's token, allowed for the application, held now, and the actor's to hand out. */
    private Mono<List<Scope>> scopes(TokenRequestContext tokenContext, ExchangeParties parties, List<Scope> requested) {
        ExchangeParty subject = parties.subject();
        ExchangeParty actor = parties.actor();
        if (!subject.scopes().containsAll(requested)) {
            throw Refusal.malformed("invalid_scope", "The scope goes beyond that of the subject_token.");
        }
        List<Scope> asked = requested.isEmpty() ? subject.scopes() : requested;
        if (subject.holder() == null) {
            return Mono.just(asked.isEmpty() ? asked : tokenContext.config().scopesForItself(asked));
        }
        return grants.of(tokenContext.tenant(), subject.holder().familyId())
                .switchIfEmpty(Mono.error(BAD_SUBJECT))
                .flatMap(grant -> grants.resourceOwner(tokenContext.tenant(), grant))
                .delayUntil(owner -> actor == null ? Mono.empty() : requireReach(tokenContext, owner.account()))
                .flatMap(owner -> consented(tokenContext, owner))
                .map(open -> tokenContext
                        .config()
                        .scopesForUser(
                                asked,
                                open.stream()
                                        .filter(scope ->
                                                actor == null || new Authority(actor.scopes()).mayHandOut(scope))
                                        .toList()));
    }

    /** What the user holds, and for a third party has also consented to. */
    private Mono<Collection<Scope>> consented(TokenRequestContext tokenContext, ResourceOwner owner) {
        return tokenContext.config().firstParty()
                ? Mono.just(owner.held())
                : consents.scopes(
                                tokenContext.tenant().id(),
                                owner.account().id(),
                                tokenContext.client().id())
                        .map(given ->
                                given.stream().filter(owner.held()::contains).toList());
    }

    private Mono<Void> requireReach(TokenRequestContext tokenContext, Account user) {
        List<String> groups = tokenContext.config().tokenExchange().actAsGroups();
        return groups.isEmpty()
                ? Mono.empty()
                : effectiveScopes
                        .isInAnyGroup(tokenContext.tenant().id(), user, groups)
                        .flatMap(member -> member
                                ? Mono.empty()
                                : Mono.error(TokenRequestContext.invalidGrant(
                                        "The user is in none of the application's act_as_groups.")));
    }

    private Mono<List<Grant>> grantsBehind(TokenRequestContext tokenContext, ExchangeParties parties) {
        return Flux.fromIterable(parties.links())
                .mapNotNull(AccessToken.Link::familyId)
                .distinct()
                .concatMap(id -> families.find(tokenContext.tenant().id(), id))
                .map(FamilyRecord::grant)
                .collectList();
    }

    private static void guard(LedgerTransaction transaction, AccessToken.Link link) {
        if (link.jti() != null) {
            transaction.require(new TokenPrecondition.NotRevoked(link.jti()), LiveGrants.ENDED);
        }
        if (link.familyId() != null) {
            transaction.require(new TokenPrecondition.FamilyLive(link.familyId()), LiveGrants.ENDED);
        }
    }

    /** RFC 8693, section 2.2.2 names this error for both tokens. */
    private static Refusal unusable(String parameter) {
        return Refusal.malformed(
                "invalid_request",
                "The " + parameter
                        + " is unknown, expired, revoked, of another type, or not this application's to exchange.");
    }
}
