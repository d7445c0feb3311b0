package dev.gatebook.oauth.accounts.account;

import dev.gatebook.application.accounts.account.EmailAddresses;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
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
    Mono<ResponseEntity<String>> verificationPage(RequestContext context, ServerWebExchange exchange) {
        return ask(
                context,
                exchange,
                Links.Purpose.VERIFY_EMAIL,
                VERIFY,
                Text.of("email.verify_title"),
                Text.of("email.verify"));
    }

    @PublicRoute
    @PostMapping(VERIFY)
    @TakesLink
    Mono<ResponseEntity<String>> verifyEmail(RequestContext context, ServerWebExchange exchange) {
        return confirm(context, exchange, Links.Purpose.VERIFY_EMAIL, Text.of("email.verified"));
    }

    @PublicRoute
    @GetMapping(CONFIRM)
    @TakesLink
    Mono<ResponseEntity<String>> newAddressPage(RequestContext context, ServerWebExchange exchange) {
        return ask(
                context,
                exchange,
                Links.Purpose.CONFIRM_EMAIL,
                CONFIRM,
                Text.of("email.confirm_title"),
                Text.of("email.confirm"));
    }

    @PublicRoute
    @PostMapping(CONFIRM)
    @TakesLink
    Mono<ResponseEntity<String>> confirmNewAddress(RequestContext context, ServerWebExchange exchange) {
        return confirm(context, exchange, Links.Purpose.CONFIRM_EMAIL, Text.of("email.changed"));
    }

    private Mono<ResponseEntity<String>> ask(
            RequestContext context,
            ServerWebExchange exchange,
            Links.Purpose purpose,
            String path,
            Text title,
            Text button) {
        String token = Parameters.ofQuery(exchange).required("token");
        return addresses
                .check(context, purpose, new Secret(token))
                .map(email -> new FormPage(
                                browser.form(exchange, context.tenant(), path, Map.of("token", token)),
                                title,
                                Text.verbatim(email.value()),
                                List.of(),
                                button,
                                Map.of())
                        .show(null));
    }

    private Mono<ResponseEntity<String>> confirm(
            RequestContext context, ServerWebExchange exchange, Links.Purpose purpose, Text title) {
        return browser.ownForm(exchange, context.tenant())
                .flatMap(form -> addresses.confirm(context, purpose, new Secret(form.required("token"))))
                .thenReturn(Pages.notice(context, title, Text.of("common.close_page")));
    }
}
