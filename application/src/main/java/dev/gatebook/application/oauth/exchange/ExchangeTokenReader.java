package dev.gatebook.application.oauth.exchange;

import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.oauth.token.FamilyRecord;
import dev.gatebook.application.oauth.token.IssuedTokenReader;
import dev.gatebook.application.oauth.token.LiveGrants;
import dev.gatebook.application.oauth.token.LiveTokens;
import dev.gatebook.application.oauth.token.RefreshToken;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import reactor.core.publisher.Mono;

/** Reads the tokens that go into an exchange. */
@ApplicationService
final class ExchangeTokenReader {
    private final IssuedTokenReader own;
    private final LiveTokens live;
    private final LiveGrants grants;
    private final Families families;
    private final Clock clock;

    ExchangeTokenReader(IssuedTokenReader own, LiveTokens live, LiveGrants grants, Families families, Clock clock) {
        this.own = own;
        this.live = live;
        this.grants = grants;
        this.families = families;
        this.clock = clock;
    }

    /** Empty unless this tenant issued the token, as a token of the kind that it is said to be. */
    Mono<ExchangeParty> read(TokenRequestContext tokenContext, ExchangeGrantRequest.Offered offered) {
        Secret text = offered.text();
        return switch (offered.kind()) {
            case ACCESS_TOKEN -> accessToken(tokenContext.tenant(), text);
            case ID_TOKEN -> idToken(tokenContext, text);
            case JWT ->
                accessToken(tokenContext.tenant(), text).switchIfEmpty(Mono.defer(() -> idToken(tokenContext, text)));
            case REFRESH_TOKEN -> refreshToken(tokenContext, text);
        };
    }

    private Mono<ExchangeParty> accessToken(TenantContext tenant, Secret text) {
        return Mono.justOrEmpty(own.accessToken(tenant, text))
                .flatMap(token ->
                        live.isLive(tenant, token).map(good -> ExchangeParty.of(token, good && !token.guest())));
    }

    /** An ID token travels in URLs, so it is good for the scopes of OpenID Connect alone. */
    private Mono<ExchangeParty> idToken(TokenRequestContext tokenContext, Secret text) {
        TenantContext tenant = tokenContext.tenant();
        return Mono.justOrEmpty(own.idToken(tenant, text))
                .flatMap(token -> ofFamily(
                        tokenContext,
                        token.familyId(),
                        BuiltInScopes.OPENID_CONNECT::contains,
                        grants.of(tenant, token.familyId())
                                .flatMap(grant -> families.expiryOf(tenant.id(), token.familyId(), null))
                                .map(expiry -> Collections.min(List.of(expiry, token.expiresAt())))));
    }

    private Mono<ExchangeParty> refreshToken(TokenRequestContext tokenContext, Secret text) {
        return Mono.justOrEmpty(RefreshToken.read(tokenContext.tenant(), text))
                .flatMap(token -> ofFamily(
                        tokenContext,
                        token.familyId(),
                        scope -> true,
                        live.check(tokenContext.tenant(), token)
                                .filter(found -> tokenContext.config().allowsOfflineAccess())
                                .map(LiveTokens.Refreshable::expiresAt)));
    }

    /** An access token is meant to be shown to others. These two are only ever their own application's to offer. */
    private Mono<ExchangeParty> ofFamily(
            TokenRequestContext tokenContext, FamilyId id, Predicate<Scope> carried, Mono<Instant> expiryIfLive) {
        return families.find(tokenContext.tenant().id(), id)
                .map(FamilyRecord::grant)
                .zipWith(
                        expiryIfLive.defaultIfEmpty(Instant.EPOCH),
                        (grant, expiry) -> ExchangeParty.of(
                                id,
                                grant,
                                carried,
                                expiry,
                                clock.instant().isBefore(expiry)
                                        && grant.applicationId()
                                                .equals(tokenContext.client().id())
                                        && tokenContext.config().permitsResources(grant.resources())));
    }
}
