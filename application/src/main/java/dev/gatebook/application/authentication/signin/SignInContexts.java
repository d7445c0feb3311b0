package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

@ApplicationService
public final class SignInContexts {
    private final Applications applications;
    private final LiveSessions sessions;
    private final TenantResolution resolution;

    public SignInContexts(Applications applications, LiveSessions sessions, TenantResolution resolution) {
        this.applications = applications;
        this.sessions = sessions;
        this.resolution = resolution;
    }

    /** For a public route whose body may name the tenant. */
    public Mono<SignInContext> named(RequestContext context, SurfacePolicy policy, @Nullable String tenant) {
        return tenantFor(context, policy, tenant).flatMap(named -> builtIn(named, policy));
    }

    /** The tenant system has no customers, and a short code must not recover a member of staff. */
    public Mono<SignInContext> ofCustomers(RequestContext context, SurfacePolicy policy, @Nullable String tenant) {
        return named(context, policy, tenant)
                .filter(signInContext -> !signInContext.tenant().slug().equals(Slug.SYSTEM))
                .switchIfEmpty(Mono.error(TenantResolution.NOT_FOUND));
    }

    /** The body's name must agree with the request's own, and the surface be on there. */
    public Mono<RequestContext> tenantFor(RequestContext context, SurfacePolicy policy, @Nullable String name) {
        return (name == null
                        ? Mono.just(context.tenant())
                        : resolution.named(
                                context.request().namesTenant()
                                        ? List.of(name, context.tenantId().value())
                                        : List.of(name)))
                .doOnNext(tenant -> tenant.requireActive().requireSurface(policy.surface()))
                .map(context::in);
    }

    public Mono<SignInContext> hosted(
            RequestContext context, SurfacePolicy policy, Client client, @Nullable Secret ticket) {
        return sessions.resume(context.tenant(), ticket)
                .singleOptional()
                .map(session -> new SignInContext(context, policy, client, SignInOptions.USUAL, session.orElse(null)));
    }

    /** For a sign-in that names no application. */
    public Mono<SignInContext> builtIn(RequestContext context, SurfacePolicy policy) {
        return applications
                .builtIn(context.tenantId())
                .map(client -> new SignInContext(context, policy, client, SignInOptions.USUAL, null));
    }

    /** For a sign-in that may name its application. */
    public Mono<SignInContext> ofClient(RequestContext context, SurfacePolicy policy, @Nullable String clientId) {
        return clientId == null
                ? builtIn(context, policy)
                : applications
                        .named(context.tenantId(), clientId)
                        .map(client -> new SignInContext(context, policy, client, SignInOptions.USUAL, null));
    }
}
