package dev.gatebook.oauth.accounts.account;

import dev.gatebook.application.accounts.account.EmailAddresses;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
class EmailController {
    private static final String VERIFY = "/verify-email";
    private static final String CONFIRM = "/confirm-email";

    private final EmailAddresses addresses;
    private final BrowserSession browser;

    EmailController(EmailAddresses addresses, BrowserSession browser) {
        this.addresses = addresses;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping(VERIFY)
    @TakesLink
    Mono<ResponseEntity<String>> verificationPage(RequestContext call, ServerWebExchange exchange) {
        return ask(call, exchange, Links.Purpose.VERIFY_EMAIL, VERIFY, "Verify your email address", "Verify address");
    }

    @PublicRoute
    @PostMapping(VERIFY)
    @TakesLink
    Mono<ResponseEntity<String>> verifyEmail(RequestContext call, ServerWebExchange exchange) {
        return confirm(call, exchange, Links.Purpose.VERIFY_EMAIL, "Your address is verified");
    }

    @PublicRoute
    @GetMapping(CONFIRM)
    @TakesLink
    Mono<ResponseEntity<String>> newAddressPage(RequestContext call, ServerWebExchange exchange) {
        return ask(
                call,
                exchange,
                Links.Purpose.CONFIRM_EMAIL,
                CONFIRM,
                "Use this address from now on?",
                "Confirm address");
    }

    @PublicRoute
    @PostMapping(CONFIRM)
    @TakesLink
    Mono<ResponseEntity<String>> confirmNewAddress(RequestContext call, ServerWebExchange exchange) {
        return confirm(call, exchange, Links.Purpose.CONFIRM_EMAIL, "Your address is changed");
    }

    private Mono<ResponseEntity<String>> ask(
            RequestContext call,
            ServerWebExchange exchange,
            Links.Purpose purpose,
            String path,
            String title,
            String button) {
        String token = Parameters.ofQuery(exchange).required("token");
        return addresses
                .check(call, purpose, new Secret(token))
                .map(email -> new FormPage(
                                browser.form(exchange, call.tenant(), path, Map.of("token", token)),
                                title,
                                email.value(),
                                List.of(),
                                button,
                                Map.of())
                        .show(null));
    }

    private Mono<ResponseEntity<String>> confirm(
            RequestContext call, ServerWebExchange exchange, Links.Purpose purpose, String title) {
        return browser.ownForm(exchange, call.tenant())
                .flatMap(form -> addresses.confirm(call, purpose, new Secret(form.required("token"))))
                .thenReturn(Pages.notice(call, title, "You can close this page."));
    }
}
