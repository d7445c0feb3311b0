package dev.gatebook.application.clients.client;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.settings.Setting;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Decides which web pages may read a tenant's answers. */
@ApplicationService
public final class AllowedOrigins {
    private final Applications applications;

    public AllowedOrigins(Applications applications) {
        this.applications = applications;
    }

    /** Where the application is not known, as in a preflight, any list of the tenant serves. The tenant's own is that of the built-in application. */
    public Mono<Boolean> allow(TenantContext tenant, @Nullable ApplicationId application, WebOrigin origin) {
        boolean byTenant = allowEmbedded(tenant, origin);
        return Mono.justOrEmpty(application)
                .flatMap(id -> applications.find(tenant.id(), id))
                .map(client -> client.config().allowedOrigins().contains(origin) || (client.builtIn() && byTenant))
                .switchIfEmpty(
                        byTenant ? Mono.just(true) : Mono.defer(() -> applications.anyAllows(tenant.id(), origin)));
    }

    public boolean allowEmbedded(TenantContext tenant, WebOrigin origin) {
        return tenant.settings().lists(Setting.ALLOWED_ORIGINS, origin);
    }
}
