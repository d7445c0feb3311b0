package dev.gatebook.application.token;

import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.shared.Secret;
import java.time.Clock;
import reactor.core.publisher.Mono;

/** Decides whether an access token is good right now. */
public final class LiveTokens {
    private final TokenFormat format;
    private final Families families;
    private final LiveGrants grants;
    private final Clock clock;

    public LiveTokens(TokenFormat format, Families families, LiveGrants grants, Clock clock) {
        this.format = format;
        this.families = families;
        this.grants = grants;
        this.clock = clock;
    }

    /** The claims, or empty unless the tenant signed them, they have not expired, and nothing behind them has ended. */
    public Mono<AccessToken> check(TenantContext tenant, Secret text) {
        AccessToken token = format.readAccessToken(tenant.signingKeys(), text);
        if (token == null
                || !token.issuer().equals(tenant.issuer())
                || !clock.instant().isBefore(token.facts().expiresAt())) {
            return Mono.empty();
        }
        if (token.holder() == null) {
            return Mono.just(token);
        }
        return families.find(tenant.id(), token.holder().familyId())
                .filter(family -> !family.ended())
                .flatMap(family -> grants.holder(tenant, family.grant()))
                .map(account -> token);
    }
}
