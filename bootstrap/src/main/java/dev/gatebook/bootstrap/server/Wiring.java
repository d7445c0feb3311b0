package dev.gatebook.bootstrap.server;

import dev.gatebook.application.access.ApiKeyIssuer;
import dev.gatebook.application.admission.Admission;
import dev.gatebook.application.authorization.Authorization;
import dev.gatebook.application.client.ApplicationRegistration;
import dev.gatebook.application.client.ClientAuthenticator;
import dev.gatebook.application.provisioning.FirstRun;
import dev.gatebook.application.provisioning.Provisioning;
import dev.gatebook.application.provisioning.TenantAdministration;
import dev.gatebook.application.session.LiveSessions;
import dev.gatebook.application.settings.SettingsAdministration;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.signin.SignIn;
import dev.gatebook.application.tenant.TenantResolution;
import dev.gatebook.application.token.ClientCredentialsGrant;
import dev.gatebook.application.token.CodeGrant;
import dev.gatebook.application.token.LiveGrants;
import dev.gatebook.application.token.LiveTokens;
import dev.gatebook.application.token.RefreshGrant;
import dev.gatebook.application.token.TokenEndpoint;
import dev.gatebook.application.token.TokenFactory;
import dev.gatebook.application.token.UserInfo;
import dev.gatebook.application.user.UserRegistration;
import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Adapters are found by their annotations. Use cases know no Spring, so they are listed here. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@ComponentScan({"dev.gatebook.oauth", "dev.gatebook.rest", "dev.gatebook.persistence", "dev.gatebook.bootstrap.web"})
@Import({
    FirstRunFile.class,
    Mint.class,
    Admission.class,
    TenantResolution.class,
    FirstRun.class,
    Provisioning.class,
    TenantAdministration.class,
    SettingsAdministration.class,
    ApiKeyIssuer.class,
    UserRegistration.class,
    ApplicationRegistration.class,
    ClientAuthenticator.class,
    SignIn.class,
    LiveSessions.class,
    Authorization.class,
    TokenEndpoint.class,
    CodeGrant.class,
    RefreshGrant.class,
    ClientCredentialsGrant.class,
    TokenFactory.class,
    LiveGrants.class,
    LiveTokens.class,
    UserInfo.class
})
class Wiring {
    @Bean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));
    }
}
