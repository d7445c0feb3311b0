package dev.gatebook.oauth.accounts.account;

import dev.gatebook.application.accounts.password.PasswordRecovery;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.CaptchaWidget;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
class RecoveryController {
    private static final String FORGOT = "/forgot-password";
    private static final String RESET = "/reset-password";

    private final PasswordRecovery recovery;
    private final BrowserSession browser;

    RecoveryController(PasswordRecovery recovery, BrowserSession browser) {
        this.recovery = recovery;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping(FORGOT)
    ResponseEntity<String> forgotPage(RequestContext context, ServerWebExchange exchange) {
        return forgotForm(context, exchange, null).show(SignInExtras.NONE.withCaptcha(context), null);
    }

    @PublicRoute
    @PostMapping(FORGOT)
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = "email", required = true, about = "Gets the link, if it has an account.")
    Mono<ResponseEntity<String>> forgotOnPage(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant())
                .flatMap(form -> Mono.defer(() ->
                                recovery.forgot(CaptchaWidget.withToken(context, form), form.first("email"), null))
                        .thenReturn(Pages.notice(context, Text.of("common.check_mail"), Text.of("reset.link_sent")))
                        .onErrorResume(
                                Refusal.class,
                                refusal -> Mono.just(forgotForm(context, exchange, form.first("email"))
                                        .show(SignInExtras.NONE.withCaptcha(context), refusal))));
    }

    @PublicRoute
    @GetMapping(RESET)
    @TakesLink
    Mono<ResponseEntity<String>> resetPage(RequestContext context, ServerWebExchange exchange) {
        return resetForm(context, exchange, Parameters.ofQuery(exchange).required("token"))
                .map(page -> page.show(null));
    }

    @PublicRoute
    @PostMapping(RESET)
    @TakesLink
    @Takes(name = "password", required = true, about = "The new password.")
    Mono<ResponseEntity<String>> resetOnPage(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant()).flatMap(form -> {
            String token = form.required("token");
            return Mono.defer(() -> recovery.reset(
                            context, new Secret(token), Input.required("password", form.secret("password"))))
                    .thenReturn(Pages.notice(context, Text.of("reset.done"), Text.of("reset.done_text")))
                    .onErrorResume(
                            Refusal.class,
                            refusal -> resetForm(context, exchange, token).map(page -> page.show(refusal)));
        });
    }

    private FormPage forgotForm(RequestContext context, ServerWebExchange exchange, @Nullable String email) {
        return new FormPage(
                browser.form(exchange, context.tenant(), FORGOT, Map.of()),
                Text.of("sign_in.forgot_password"),
                Text.of("reset.forgot_lead"),
                List.of(FormPage.Field.email(email)),
                Text.of("common.send_link"),
                Map.of());
    }

    private Mono<FormPage> resetForm(RequestContext context, ServerWebExchange exchange, String token) {
        return recovery.check(context, new Secret(token))
                .map(account -> new FormPage(
                        browser.form(exchange, context.tenant(), RESET, Map.of("token", token)),
                        Text.of("reset.title"),
                        Text.of("reset.for_user").with("name", account.name().value()),
                        List.of(FormPage.Field.newPassword(Text.of("field.new_password"), context.tenant())),
                        Text.of("reset.save"),
                        Map.of()));
    }
}
