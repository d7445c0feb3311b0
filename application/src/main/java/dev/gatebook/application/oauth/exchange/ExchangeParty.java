package dev.gatebook.application.oauth.exchange;

import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The subject or the actor of an exchange, as their token shows them.
 *
 * @param tokenName a jti, or the family of a refresh or ID token
 * @param usable whether the token is good, and this application's to offer
 */
record ExchangeParty(
        String name,
        String tokenName,
        AccessToken.@Nullable Holder holder,
        List<Scope> scopes,
        List<String> audience,
        @Nullable Thumbprint key,
        List<String> actors,
        List<AccessToken.Ancestor> links,
        Instant expiresAt,
        boolean usable) {
    static final Refusal BAD_SUBJECT = unusable("subject_token");
    static final Refusal BAD_ACTOR = unusable("actor_token");

    static ExchangeParty of(AccessToken token, boolean usable) {
        TokenFacts facts = token.facts();
        return new ExchangeParty(
                token.subject(),
                facts.jti().value(),
                token.holder(),
                facts.scopes(),
                facts.audience(),
                token.key(),
                token.actors(),
                token.links(),
                facts.expiresAt(),
                usable);
    }

    static ExchangeParty of(FamilyId family, Grant grant, Predicate<Scope> carried, Instant expiresAt, boolean usable) {
        return new ExchangeParty(
                grant.userId().value(),
                family.value(),
                AccessToken.Holder.of(family, grant),
                grant.scopes().stream().filter(carried).toList(),
                grant.resources(),
                grant.key(),
                List.of(),
                List.of(new AccessToken.Ancestor(grant.applicationId(), null, family)),
                expiresAt,
                usable);
    }

    @Nullable
    UserId userId() {
        return holder == null ? null : holder.userId();
    }

    /** RFC 8693, section 2.2.2 names this error for both tokens. */
    private static Refusal unusable(String parameter) {
        return Refusal.malformed(
                "invalid_request",
                "The " + parameter
                        + " is unknown, expired, revoked, of another type, or not this application's to exchange.");
    }
}
