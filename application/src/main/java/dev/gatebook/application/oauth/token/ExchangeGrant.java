package dev.gatebook.application.oauth.token;

import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.authorization.Consents;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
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
public final class ExchangeGrant {
    private static final int MAX_SOURCES = 20;
    private static final Refusal BAD_SUBJECT = unusable("subject_token");
    private static final Refusal BAD_ACTOR = unusable("actor_token");

    private final Ledger ledger;
    private final ExchangeTokenReader offered;
    private final Families families;
    private final LiveGrants grants;
    private final EffectiveScopes holdings;
    private final Consents consents;
    private final TokenFactory factory;
    private final Users users;
    private final PreTokenFlow preToken;

    public ExchangeGrant(
            Ledger ledger,
            ExchangeTokenReader offered,
            Families families,
            LiveGrants grants,
            EffectiveScopes holdings,
            Consents consents,
            TokenFactory factory,
            PreTokenFlow preToken,
            Users users) {
        this.ledger = ledger;
        this.offered = offered;
        this.families = families;
        this.grants = grants;
        this.holdings = holdings;
        this.consents = consents;
        this.factory = factory;
        this.preToken = preToken;
        this.users = users;
    }

    Mono<Tokens> exchange(TokenRequestContext issuance, TokenRequest.Exchange request) {
        Mono<ExchangeParty> actorIfKnown =
                Mono.justOrEmpty(request.actor()).flatMap(token -> offered.read(issuance, token));
        return offered.read(issuance, request.subject())
                .singleOptional()
                .zipWith(actorIfKnown.singleOptional())
                .flatMap(read -> {
                    ExchangeParty subject = read.getT1().orElse(null);
                    ExchangeParty actor = read.getT2().orElse(null);
                    ExchangeLineage lineage = new ExchangeLineage(
                            issuance.client().id(),
                            subject == null ? null : subject.userId(),
                            subject == null ? null : subject.tokenName(),
                            actor == null ? null : actor.name(),
                            actor == null ? null : actor.tokenName());
                    return Mono.defer(() -> issue(issuance, request, admit(issuance, request, subject, actor), lineage))
                            .onErrorMap(Refusal.class, refusal -> GrantRefused.ofExchange(refusal, lineage));
                });
    }

    private static ExchangeParties admit(
            TokenRequestContext issuance,
            TokenRequest.Exchange request,
            @Nullable ExchangeParty subject,
            @Nullable ExchangeParty actor) {
        issuance.config().requireGrant(GrantType.TOKEN_EXCHANGE);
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
        if (parties.both().anyMatch(party -> party.key() != null && !party.key().equals(issuance.key()))) {
            throw TokenRequestContext.invalidGrant(
                    "A token that is bound to a key is exchanged only with a DPoP proof by that key.");
        }
        if (parties.links().size() > MAX_SOURCES) {
            throw TokenRequestContext.invalidGrant("A token can descend from at most " + MAX_SOURCES + " others.");
        }
        if (actor != null) {
            requireMayAct(issuance.config().tokenExchange(), subject, actor);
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
            TokenRequestContext issuance,
            TokenRequest.Exchange request,
            ExchangeParties parties,
            ExchangeLineage lineage) {
        List<String> targets = issuance.config()
                .tokenExchange()
                .targets(request.targets(), parties.subject().audience());
        return Mono.zip(
                        scopes(issuance, parties, request.scopes()),
                        grantsBehind(issuance, parties),
                        Mono.justOrEmpty(parties.subject().userId())
                                .flatMap(user -> users.account(issuance.tenant().id(), user))
                                .singleOptional())
                .flatMap(found -> {
                    AccessToken plain = factory.forExchange(issuance, parties, found.getT1(), targets);
                    return ledger.write(issuance.origin(), write -> {
                        AccessToken access = preToken.shape(
                                        write,
                                        issuance,
                                        GrantType.TOKEN_EXCHANGE,
                                        plain,
                                        found.getT3().orElse(null))
                                .settle(write);
                        issuance.guard(write);
                        found.getT2().forEach(grant -> issuance.guard(write, grant));
                        parties.links().forEach(link -> guard(write, link));
                        write.record(new TokenExchanged(lineage, access.facts()));
                        return factory.sign(issuance, access);
                    });
                });
    }

    /** Requested, in the subject's token, allowed for the application, held now, and the actor's to hand out. */
    private Mono<List<Scope>> scopes(TokenRequestContext issuance, ExchangeParties parties, List<Scope> requested) {
        ExchangeParty subject = parties.subject();
        ExchangeParty actor = parties.actor();
        if (!subject.scopes().containsAll(requested)) {
            throw Refusal.malformed("invalid_scope", "The scope goes beyond that of the subject_token.");
        }
        List<Scope> asked = requested.isEmpty() ? subject.scopes() : requested;
        if (subject.holder() == null) {
            return Mono.just(asked.isEmpty() ? asked : issuance.config().scopesForItself(asked));
        }
        return grants.of(issuance.tenant(), subject.holder().familyId())
                .switchIfEmpty(Mono.error(BAD_SUBJECT))
                .flatMap(grant -> grants.grantor(issuance.tenant(), grant))
                .delayUntil(grantor -> actor == null ? Mono.empty() : requireReach(issuance, grantor.account()))
                .flatMap(grantor -> consented(issuance, grantor))
                .map(open -> issuance.config()
                        .scopesForUser(
                                asked,
                                open.stream()
                                        .filter(scope ->
                                                actor == null || new Authority(actor.scopes()).mayHandOut(scope))
                                        .toList()));
    }

    /** What the user holds, and for a third party has also consented to. */
    private Mono<Collection<Scope>> consented(TokenRequestContext issuance, ResourceOwner grantor) {
        return issuance.config().firstParty()
                ? Mono.just(grantor.held())
                : consents.scopes(
                                issuance.tenant().id(),
                                grantor.account().id(),
                                issuance.client().id())
                        .map(given ->
                                given.stream().filter(grantor.held()::contains).toList());
    }

    private Mono<Void> requireReach(TokenRequestContext issuance, Account user) {
        List<String> groups = issuance.config().tokenExchange().actAsGroups();
        return groups.isEmpty()
                ? Mono.empty()
                : holdings.isInAnyGroup(issuance.tenant().id(), user, groups)
                        .flatMap(member -> member
                                ? Mono.empty()
                                : Mono.error(TokenRequestContext.invalidGrant(
                                        "The user is in none of the application's act_as_groups.")));
    }

    private Mono<List<Grant>> grantsBehind(TokenRequestContext issuance, ExchangeParties parties) {
        return Flux.fromIterable(parties.links())
                .mapNotNull(AccessToken.Link::familyId)
                .distinct()
                .concatMap(id -> families.find(issuance.tenant().id(), id))
                .map(FamilyRecord::grant)
                .collectList();
    }

    private static void guard(LedgerTransaction write, AccessToken.Link link) {
        if (link.jti() != null) {
            write.require(Precondition.Kind.TOKEN_LIVE.of(link.jti()), LiveGrants.ENDED);
        }
        if (link.familyId() != null) {
            write.require(Precondition.Kind.FAMILY_LIVE.of(link.familyId()), LiveGrants.ENDED);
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
