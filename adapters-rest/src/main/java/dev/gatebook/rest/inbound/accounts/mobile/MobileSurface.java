package dev.gatebook.rest.inbound.accounts.mobile;

import dev.gatebook.domain.authentication.surface.CodeRefusals;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Apps sign in by one-time code, and keep one refresh token. */
@Configuration(proxyBeanMethods = false)
class MobileSurface {
    static final SurfacePolicy POLICY = SurfacePolicy.of(Surface.MOBILE)
            .signInGrant(GrantType.PASSWORDLESS)
            .keepsRefreshToken()
            .issuesIdTokens()
            .addressesClient()
            .codeRefusals(new CodeRefusals(
                    Refusal.malformed(CodeRefusals.WRONG, "Incorrect otp"),
                    (usual, until) -> Refusal.forbidden("flow_blocked", "API is blocked for this userIdentifier")
                            .carrying("retryAfter", until.getEpochSecond() + 1)))
            .build();

    @Bean
    SurfacePolicy mobilePolicy() {
        return POLICY;
    }
}
