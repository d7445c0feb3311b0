package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.RevokeFamily;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Ends one refresh token, all of a user's in its application, or all of theirs in the tenant. Single sign-on ends with each. */
@ApplicationService
public final class MobileLogout {
    private static final Refusal UNKNOWN = TokenRequestContext.invalidGrant(
            "The refresh token is unknown, has ended or belongs to another application.");

    private enum Reach implements Choice {
        TOKEN,
        CLIENT,
        TENANT
    }

    private final Ledger ledger;
    private final LiveTokens tokens;
    private final Families families;
    private final LiveSessions live;
    private final SessionEnding sessions;

    public MobileLogout(
            Ledger ledger, LiveTokens tokens, Families families, LiveSessions live, SessionEnding sessions) {
        this.ledger = ledger;
        this.tokens = tokens;
        this.families = families;
        this.live = live;
        this.sessions = sessions;
    }

    /** For a browser whose refresh token has gone before its SSO cookie. */
    public Mono<Void> signOff(RequestContext context, @Nullable Secret ssoToken) {
        return live.resume(context.tenant(), ssoToken)
                .flatMap(session -> sessions.signOut(context, session.userId(), session.id()));
    }

    public Mono<Void> logOut(
            RequestContext context,
            SurfacePolicy policy,
            Secret text,
            @Nullable String type,
            @Nullable String clientId) {
        Reach reach =
                type == null ? Reach.TOKEN : Choice.parse(Reach.class, "logout_type", type.toLowerCase(Locale.ROOT));
        if (reach == Reach.CLIENT) {
            Input.required("client_id", clientId);
        }
        return Mono.justOrEmpty(RefreshToken.read(context.tenant(), text))
                .flatMap(token -> tokens.check(context.tenant(), token))
                .filter(live -> live.grant().surface() == policy.surface()
                        && (clientId == null
                                || clientId.equals(live.grant().applicationId().value())))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(live -> {
                    Grant grant = live.grant();
                    Origin origin = context.origin().as(Actor.user(grant.userId()));
                    return switch (reach) {
                        case TOKEN -> end(origin, policy, List.of(new FamilyRecord(live.familyId(), grant, false)));
                        case CLIENT ->
                            families.liveOf(context.tenantId(), grant.userId(), grant.applicationId())
                                    .flatMap(all -> end(origin, policy, all));
                        case TENANT ->
                            sessions.revokeAllAndThen(
                                            origin, context.tenantId(), grant.userId(), null, transaction -> true)
                                    .then();
                    };
                });
    }

    private Mono<Void> end(Origin origin, SurfacePolicy policy, List<FamilyRecord> ending) {
        return ledger.run(
                origin,
                transaction -> ending.forEach(family -> {
                    transaction.send(new RevokeFamily(family.id()));
                    if (family.grant().surface() == policy.surface()) {
                        SessionEnding.end(
                                transaction,
                                family.grant().userId(),
                                family.grant().sessionId(),
                                SessionState.SIGNED_OUT);
                    }
                }));
    }
}
