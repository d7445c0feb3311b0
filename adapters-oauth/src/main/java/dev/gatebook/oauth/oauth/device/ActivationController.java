package dev.gatebook.oauth.oauth.device;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.oauth.device.DeviceAuthorization;
import dev.gatebook.application.oauth.device.UserCode;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.signin.SignInForm;
import dev.gatebook.oauth.authentication.signin.TakesSteps;
import dev.gatebook.oauth.oauth.authorization.GrantPage;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The code, then sign-in, then the question. A code is looked up only for a signed-in person, whose guesses count. */
@RestController
class ActivationController {
    static final String ACTIVATE = "/activate";

    private static final String SIGN_IN = "/activate/sign-in";
    private static final String DECIDE = "/activate/decision";
    private static final String CODE = "user_code";

    private final DeviceAuthorization devices;
    private final LiveSessions sessions;
    private final Applications applications;
    private final SignInForm signInForm;
    private final BrowserSession browser;

    ActivationController(
            DeviceAuthorization devices,
            LiveSessions sessions,
            Applications applications,
            SignInForm signInForm,
            BrowserSession browser) {
        this.devices = devices;
        this.sessions = sessions;
        this.applications = applications;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping(ACTIVATE)
    @Takes(name = CODE, about = "The code that the device shows.")
    Mono<ResponseEntity<String>> activationPage(RequestContext context, ServerWebExchange exchange) {
        String typed = Parameters.ofQuery(exchange).first(CODE);
        return typed == null
                ? Mono.just(codePage(context, exchange, "", null))
                : ask(context, exchange, UserCode.typed(typed));
    }

    @PublicRoute
    @PostMapping(ACTIVATE)
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = CODE, required = true, about = "The code that the device shows.")
    Mono<ResponseEntity<String>> enterUserCode(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant())
                .flatMap(form -> ask(context, exchange, UserCode.typed(form.required(CODE))));
    }

    @PublicRoute
    @PostMapping(SIGN_IN)
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = CODE, required = true, about = "A hidden field of the page.")
    @TakesSteps
    @Takes(name = "email", about = "An email address, a phone number or a username.")
    @Takes(name = "password", about = "The account's password.")
    Mono<ResponseEntity<String>> signInForDevice(RequestContext context, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange).flatMap(form -> {
            UserCode code = UserCode.typed(form.required(CODE));
            return purpose(context, code)
                    .flatMap(purpose -> signInForm.submit(
                            context,
                            exchange,
                            purpose,
                            form,
                            session -> Mono.just(browser.sendTo(
                                    exchange,
                                    context.tenant(),
                                    ACTIVATE,
                                    Parameters.of(Map.of(CODE, List.of(code.shown())))))));
        });
    }

    @PublicRoute
    @PostMapping(DECIDE)
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = CODE, required = true, about = "A hidden field of the page.")
    @Takes(name = "scope", required = true, about = "A hidden field of the page: what it showed.")
    @Takes(name = "decision", required = true, about = "allow or deny.")
    Mono<ResponseEntity<String>> decideOnDevice(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant()).flatMap(form -> {
            UserCode code = UserCode.typed(form.required(CODE));
            boolean allowed = form.required("decision").equals("allow");
            return signedIn(
                    context,
                    exchange,
                    code,
                    session -> devices.decide(context, Surface.OAUTH, session, code, form.scopes(), allowed)
                            .thenReturn(
                                    allowed
                                            ? Pages.notice(
                                                    context,
                                                    Text.of("device.connected"),
                                                    Text.of("device.connected_text"))
                                            : Pages.notice(
                                                    context, Text.of("device.denied"), Text.of("device.denied_text"))));
        });
    }

    private Mono<ResponseEntity<String>> ask(RequestContext context, ServerWebExchange exchange, UserCode code) {
        return signedIn(
                context,
                exchange,
                code,
                session -> devices.ask(context, session, code)
                        .map(consentPrompt -> Pages.form(
                                "grant",
                                new GrantPage(
                                        browser.form(
                                                exchange,
                                                context.tenant(),
                                                DECIDE,
                                                Map.of(CODE, code.shown(), "scope", Scope.join(consentPrompt.names()))),
                                        consentPrompt,
                                        code.shown()),
                                null)));
    }

    private Mono<ResponseEntity<String>> signedIn(
            RequestContext context,
            ServerWebExchange exchange,
            UserCode code,
            Function<SessionRecord, Mono<ResponseEntity<String>>> step) {
        return sessions.resume(context.tenant(), browser.ticket(exchange, context.tenant()))
                .flatMap(step)
                .switchIfEmpty(
                        purpose(context, code).map(purpose -> signInForm.page(context, exchange, purpose, null, null)))
                .onErrorResume(Refusal.class, refusal -> Mono.just(codePage(context, exchange, code.shown(), refusal)));
    }

    private Mono<SignInForm.Purpose> purpose(RequestContext context, UserCode code) {
        return applications
                .builtIn(context.tenantId())
                .map(client -> new SignInForm.Purpose(
                        SIGN_IN, Map.of(CODE, code.shown()), client, Text.of("destination.device"), null));
    }

    private ResponseEntity<String> codePage(
            RequestContext context, ServerWebExchange exchange, String typed, @Nullable Refusal problem) {
        return Pages.form(
                "userCode",
                new UserCodePage(
                        browser.form(exchange, context.tenant(), ACTIVATE, Map.of()), typed, Pages.textOf(problem)),
                problem);
    }
}
