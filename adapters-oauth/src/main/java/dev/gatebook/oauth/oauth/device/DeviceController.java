package dev.gatebook.oauth.oauth.device;

import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.oauth.device.DeviceAuthorization;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.clients.client.ClientCredentialsReader;
import dev.gatebook.oauth.clients.client.TakesClient;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
class DeviceController {
    record DeviceReply(
            Secret deviceCode,
            String userCode,
            String verificationUri,
            String verificationUriComplete,
            long expiresIn,
            long interval) {}

    private final ClientAuthenticator authenticator;
    private final DeviceAuthorization devices;

    DeviceController(ClientAuthenticator authenticator, DeviceAuthorization devices) {
        this.authenticator = authenticator;
        this.devices = devices;
    }

    @PublicRoute
    @PostMapping("/oauth2/device_authorization")
    @TakesClient
    @Takes(name = "scope", about = "Scopes, separated by spaces. Default: openid profile email.")
    @Takes(name = "resource", about = "RFC 8707. May be repeated.")
    Mono<DeviceReply> authorizeDevice(RequestContext context, ServerWebExchange exchange) {
        String page = context.tenant().issuer() + ActivationController.ACTIVATE;
        return Parameters.ofForm(exchange)
                .map(Parameters::withoutRepeats)
                .flatMap(form -> authenticator
                        .authenticate(
                                context,
                                ClientCredentialsReader.read(
                                        exchange.getRequest().getHeaders(), form))
                        .flatMap(client -> devices.start(context, client, form.scopes(), form.resources())))
                .map(codes -> new DeviceReply(
                        codes.deviceCode(),
                        codes.userCode().shown(),
                        page,
                        page + "?user_code=" + codes.userCode().shown(),
                        DeviceAuthorization.LIFETIME.toSeconds(),
                        DeviceAuthorization.INTERVAL.toSeconds()));
    }
}
