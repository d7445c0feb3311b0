package dev.gatebook.application.client;

import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.WebOrigin;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Decides which web pages may read a tenant's answers. */
public final class AllowedOrigins {
    private final Applications applications;

    public AllowedOrigins(Applications applications) {
        this.applications = applications;
    }

    /** Where the application is not known, as in a preflight, any application of the tenant that lists the origin serves. */
    public Mono<Boolean> allow(TenantId tenant, @Nullable ApplicationId application, WebOrigin origin) {
        return Mono.justOrEmpty(application)
                .flatMap(id -> applications.find(tenant, id))
                .map(client -> client.config().allowedOrigins().contains(origin))
                .switchIfEmpty(Mono.defer(() -> applications.anyAllows(tenant, origin)));
    }
}
