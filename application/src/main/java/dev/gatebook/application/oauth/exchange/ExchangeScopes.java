package dev.gatebook.application.oauth.exchange;

import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.oauth.authorization.GrantedConsents;
import dev.gatebook.application.oauth.token.LiveGrants;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Decides the scopes of an exchanged token. */
@ApplicationService
final class ExchangeScopes {
    /** The owner is absent where the subject is an application. */
    record Decided(List<Scope> scopes, @Nullable ResourceOwner owner) {}

    private final LiveGrants grants;
    private final EffectiveScopes effectiveScopes;
    private final GrantedConsents consents;

    ExchangeScopes(LiveGrants grants, EffectiveScopes effectiveScopes, GrantedConsents consents) {
        this.grants = grants;
        this.effectiveScopes = effectiveScopes;
        this.consents = consents;
    }

    /** Requested, in the subject's token, allowed for the application, held now, and the actor's to hand out. */
    Mono<Decided> of(TokenRequestContext tokenContext, ExchangeParties parties, List<Scope> requested) {
        ExchangeParty subject = parties.subject();
        ExchangeParty actor = parties.actor();
        if (!subject.scopes().containsAll(requested)) {
            throw Refusal.malformed("invalid_scope", "The scope goes beyond that of the subject_token.");
        }
        List<Scope> asked = requested.isEmpty() ? subject.scopes() : requested;
        if (subject.holder() == null) {
            return Mono.just(
                    new Decided(asked.isEmpty() ? asked : tokenContext.config().scopesForItself(asked), null));
        }
        return grants.of(tokenContext.tenant(), subject.holder().familyId())
                .switchIfEmpty(Mono.error(ExchangeParty.BAD_SUBJECT))
                .flatMap(grant -> grants.resourceOwner(tokenContext.tenant(), grant))
                .delayUntil(owner -> actor == null ? Mono.empty() : requireReach(tokenContext, owner.account()))
                .flatMap(owner -> consented(tokenContext, owner)
                        .map(open -> new Decided(
                                tokenContext
                                        .config()
                                        .scopesForUser(
                                                asked,
                                                open.stream()
                                                        .filter(scope -> actor == null
                                                                || new Authority(actor.scopes()).mayHandOut(scope))
                                                        .toList()),
                                owner)));
    }

    /** What the user holds, and for a third party has also consented to. */
    private Mono<Collection<Scope>> consented(TokenRequestContext tokenContext, ResourceOwner owner) {
        return tokenContext.config().firstParty()
                ? Mono.just(owner.held())
                : consents.find(
                                tokenContext.tenant().id(),
                                owner.account().id(),
                                tokenContext.client().id())
                        .map(given -> given.within(owner.held()));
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
}
