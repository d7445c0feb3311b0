package dev.gatebook.oauth.authentication.surface;

import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Surface;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The hosted pages and the OAuth, OpenID Connect and SAML endpoints. */
@Configuration(proxyBeanMethods = false)
public class OAuthSurface {
    public static final SurfacePolicy POLICY = SurfacePolicy.of(Surface.OAUTH)
            .endsInBrowserSession()
            .enrolsInAttempt()
            .tenantChoosesMethods()
            .hidesAccounts()
            .refreshNeedsOfflineAccess()
            .issuesIdTokens()
            .build();

    @Bean
    SurfacePolicy oauthPolicy() {
        return POLICY;
    }
}
