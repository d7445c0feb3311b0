package dev.gatebook.rest.inbound.authentication.surface;

import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Surface;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** No one signs in on the management API, but users step up and change their password there. */
@Configuration(proxyBeanMethods = false)
public class ManagementSurface {
    public static final SurfacePolicy POLICY =
            SurfacePolicy.of(Surface.MANAGEMENT).build();

    @Bean
    SurfacePolicy managementPolicy() {
        return POLICY;
    }
}
