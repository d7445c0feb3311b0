package dev.gatebook.rest.inbound.accounts.portal;

import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Surface;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Customers and staff sign in at one address for all tenants. */
@Configuration(proxyBeanMethods = false)
class PortalSurface {
    static final SurfacePolicy POLICY = SurfacePolicy.of(Surface.PORTAL)
            .refreshTokenNamesTenant()
            .keepsRefreshTokenOf(ActingRole.Kind.CUSTOMER)
            .build();

    @Bean
    SurfacePolicy portalPolicy() {
        return POLICY;
    }
}
