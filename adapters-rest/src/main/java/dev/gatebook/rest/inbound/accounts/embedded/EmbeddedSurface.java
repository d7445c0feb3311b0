package dev.gatebook.rest.inbound.accounts.embedded;

import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Surface;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** An application's own sign-in form gets an access token and a rotating refresh token. */
@Configuration(proxyBeanMethods = false)
class EmbeddedSurface {
    static final SurfacePolicy POLICY = SurfacePolicy.of(Surface.EMBEDDED).build();

    @Bean
    SurfacePolicy embeddedPolicy() {
        return POLICY;
    }
}
