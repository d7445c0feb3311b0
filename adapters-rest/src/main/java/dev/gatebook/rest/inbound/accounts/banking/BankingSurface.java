package dev.gatebook.rest.inbound.accounts.banking;

import dev.gatebook.domain.authentication.surface.SessionClaim;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Surface;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A bank's customers and admins sign in at one address for all tenants. */
@Configuration(proxyBeanMethods = false)
class BankingSurface {
    static final SurfacePolicy POLICY = SurfacePolicy.of(Surface.BANKING)
            .refreshTokenNamesTenant()
            .stepUpNeedsSessionToken()
            .sessionClaim(SessionClaim.CAMEL_CASE)
            .build();

    @Bean
    SurfacePolicy bankingPolicy() {
        return POLICY;
    }
}
