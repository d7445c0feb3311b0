package dev.gatebook.bootstrap.server;

import dev.gatebook.application.directory.message.MailTransport;
import dev.gatebook.application.directory.message.SmsTransport;
import dev.gatebook.application.directory.user.BreachedPasswords;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.shared.outbound.AddressPolicy;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.persistence.permissions.index.IndexLimit;
import dev.gatebook.rest.outbound.directory.message.HttpSmsTransport;
import dev.gatebook.rest.outbound.directory.message.OutboxFolder;
import dev.gatebook.rest.outbound.directory.user.PasswordRanges;
import dev.gatebook.rest.outbound.shared.http.GuardedHttpClient;
import dev.gatebook.rest.outbound.shared.http.HostResolver;
import io.netty.handler.ssl.SslContextBuilder;
import javax.net.ssl.SSLException;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Use cases and adapters are found by their annotations. Only those that the configuration chooses are made here. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@ComponentScan({"dev.gatebook.oauth", "dev.gatebook.rest", "dev.gatebook.persistence", "dev.gatebook.bootstrap.web"})
@ComponentScan(
        basePackages = "dev.gatebook.application",
        useDefaultFilters = false,
        includeFilters = @ComponentScan.Filter(ApplicationService.class))
@Import({FirstRunFile.class, RestoreCompletion.class})
class Wiring {

    @Bean
    GuardedHttpClient outbound(ServerConfig config) throws SSLException {
        return new GuardedHttpClient(
                new AddressPolicy(config.outboundAllowed()::contains),
                HostResolver.SYSTEM,
                SslContextBuilder.forClient().build());
    }

    @Bean
    OutboxFolder outbox(ServerConfig config) {
        return new OutboxFolder(config.dataFolder().resolve("outbox"));
    }

    @Bean
    MailTransport mail(ServerConfig config, OutboxFolder outbox) {
        return OutsideServices.mail(config, outbox);
    }

    @Bean
    SmsTransport sms(ServerConfig config, OutboxFolder outbox) throws SSLException {
        return config.sms() == null ? outbox::keep : new HttpSmsTransport(config.sms());
    }

    @Bean
    IndexLimit permissionIndex(ServerConfig config) {
        return config.permissionIndex();
    }

    @Bean
    GeoLocations places(ServerConfig config) {
        return OutsideServices.places(config);
    }

    @Bean
    BreachedPasswords breachedPasswords(ServerConfig config) throws SSLException {
        return config.breachUrl() == null ? BreachedPasswords.NONE : new PasswordRanges(config.breachUrl());
    }
}
