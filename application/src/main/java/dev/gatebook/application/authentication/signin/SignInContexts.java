package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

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
    public Mono<SignInContext> named(RequestContext call, Surface surface, @Nullable String tenant) {
        return tenantFor(call, surface, tenant).flatMap(named -> builtIn(named, surface));
    }

    /** The tenant system has no customers, and a short code must not recover a member of staff. */
    public Mono<SignInContext> ofCustomers(RequestContext call, @Nullable String tenant) {
        return named(call, Surface.PORTAL, tenant)
                .filter(door -> !door.tenant().slug().equals(Slug.SYSTEM))
                .switchIfEmpty(Mono.error(TenantResolution.NOT_FOUND));
    }

    /** The body's name must agree with the request's own, and the surface be on there. */
    public Mono<RequestContext> tenantFor(RequestContext call, Surface surface, @Nullable String name) {
        return (name == null
                        ? Mono.just(call.tenant())
                        : resolution.named(
                                call.request().namesTenant()
                                        ? List.of(name, call.tenantId().value())
                                        : List.of(name)))
                .doOnNext(tenant -> tenant.requireActive().requireSurface(surface))
                .map(call::in);
    }

    public Mono<SignInContext> hosted(RequestContext call, Client client, @Nullable Secret ticket) {
        return sessions.resume(call.tenant(), ticket)
                .singleOptional()
                .map(session ->
                        new SignInContext(call, Surface.OAUTH, client, SignInOptions.USUAL, session.orElse(null)));
    }

    /** For a sign-in that names no application. */
    public Mono<SignInContext> builtIn(RequestContext call, Surface surface) {
        return applications
                .builtIn(call.tenantId())
                .map(client -> new SignInContext(call, surface, client, SignInOptions.USUAL, null));
    }

    public Mono<SignInContext> mobile(RequestContext call, @Nullable String clientId) {
        return clientId == null
                ? builtIn(call, Surface.MOBILE)
                : applications
                        .named(call.tenantId(), clientId)
                        .map(client -> new SignInContext(call, Surface.MOBILE, client, SignInOptions.USUAL, null));
    }
}
