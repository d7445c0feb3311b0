package dev.gatebook.application.oauth.refresh;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.oauth.token.GrantRefused;
import dev.gatebook.application.oauth.token.TokenRefusals;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Refreshes on the JSON surfaces, where no application authenticates. */
@ApplicationService
public final class SurfaceRefresh {

    private final Applications applications;
    private final RefreshGrant refresh;
    private final TokenRefusals refusals;

    SurfaceRefresh(Applications applications, RefreshGrant refresh, TokenRefusals refusals) {
        this.applications = applications;
        this.refresh = refresh;
        this.refusals = refusals;
    }

    /** A family is refreshed only on the surface that started it. */
    public Mono<Tokens> refresh(
            RequestContext context, SurfacePolicy policy, Secret refreshToken, @Nullable String clientId) {
        Mono<ApplicationId> named = clientId == null
                ? refresh.holderOf(context.tenant(), refreshToken)
                : Mono.just(new ApplicationId(clientId)).filter(id -> Ulid.isId(ApplicationId.PREFIX, clientId));
        return named.flatMap(id -> applications.find(context.tenantId(), id))
                .switchIfEmpty(Mono.defer(() -> refusals.record(
                        context.origin(), GrantType.REFRESH_TOKEN, null, GrantRefused.of(RefreshGrant.UNKNOWN, null))))
                .flatMap(client -> Mono.defer(() -> refresh.handle(
                                new TokenRequestContext(context, policy, client, null),
                                new RefreshGrantRequest(refreshToken, List.of(), List.of())))
                        .onErrorMap(Refusal.class, refusal -> GrantRefused.of(refusal, null))
                        .onErrorResume(
                                GrantRefused.class,
                                refused -> refusals.record(
                                        context.origin(), GrantType.REFRESH_TOKEN, client.id(), refused)));
    }
}
