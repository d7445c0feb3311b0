package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** Decides whether a token is good right now. */
@ApplicationService
public final class LiveTokens {
    private final IssuedTokenReader own;
    private final Applications applications;
    private final RevokedTokens revoked;
    private final Families families;
    private final LiveGrants grants;
    private final LiveSessions sessions;
    private final Clock clock;

    public LiveTokens(
            IssuedTokenReader own,
            Applications applications,
            RevokedTokens revoked,
            Families families,
            LiveGrants grants,
            LiveSessions sessions,
            Clock clock) {
        this.own = own;
        this.applications = applications;
        this.revoked = revoked;
        this.families = families;
        this.grants = grants;
        this.sessions = sessions;
        this.clock = clock;
    }

    public enum End implements Choice {
        TOKEN_EXPIRED,
        SESSION_EXPIRED,
        SESSION_ENDED
    }

    public record Ended(AccessToken token, End reason) {}

    /** For a user's token of this tenant that has failed its check. Empty if it was revoked while its session goes on. */
    public Mono<Ended> whyEnded(TenantContext tenant, Secret text) {
        return Mono.justOrEmpty(own.accessToken(tenant, text))
                .flatMap(token -> Mono.justOrEmpty(token.holder()).flatMap(holder -> {
                    if (!clock.instant().isBefore(token.facts().expiresAt())) {
                        return Mono.just(new Ended(token, End.TOKEN_EXPIRED));
                    }
                    return grants.of(tenant, holder.familyId())
                            .hasElement()
                            .filter(alive -> !alive)
                            .flatMap(gone -> sessions.hasTimedOut(tenant, holder.sessionId()))
                            .map(timedOut -> new Ended(token, timedOut ? End.SESSION_EXPIRED : End.SESSION_ENDED));
                }));
    }

    public Mono<ActingRole> actingRoleOf(TenantContext tenant, AccessToken token) {
        return Mono.justOrEmpty(token.holder())
                .flatMap(holder -> families.find(tenant.id(), holder.familyId()))
                .mapNotNull(family -> family.grant().actingRole());
    }

    /** A refresh token that would work. */
    public record Refreshable(FamilyId familyId, Grant grant, Instant expiresAt) {}

    /** The claims, or empty unless the tenant signed them, they have not expired, and nothing behind them has ended. */
    public Mono<AccessToken> check(TenantContext tenant, Secret text) {
        return own.accessToken(tenant, text)
                .map(token -> isLive(tenant, token).mapNotNull(live -> live ? token : null))
                .orElse(Mono.empty());
    }

    public Mono<Boolean> isLive(TenantContext tenant, AccessToken token) {
        Mono<Boolean> live = Mono.just(clock.instant().isBefore(token.facts().expiresAt()));
        for (AccessToken.Ancestor link : token.links()) {
            live = live.flatMap(soFar -> soFar ? holds(tenant, link) : Mono.just(false));
        }
        return live;
    }

    public Mono<Refreshable> check(TenantContext tenant, RefreshToken token) {
        return grants.of(tenant, token.familyId())
                .flatMap(grant -> families.expiryOf(
                                tenant.id(),
                                token.familyId(),
                                tenant.fingerprints().of(token.text()))
                        .filter(clock.instant()::isBefore)
                        .map(expiry -> new Refreshable(token.familyId(), grant, expiry)));
    }

    /** A disabled application's tokens run their course. A deleted one's do not. */
    private Mono<Boolean> holds(TenantContext tenant, AccessToken.Ancestor link) {
        TokenId jti = link.jti();
        FamilyId family = link.familyId();
        return applications
                .find(tenant.id(), link.clientId())
                .flatMap(client -> jti == null ? Mono.just(false) : revoked.contains(tenant.id(), jti))
                .flatMap(gone -> gone || family == null
                        ? Mono.just(!gone)
                        : grants.of(tenant, family).hasElement())
                .defaultIfEmpty(false);
    }
}
