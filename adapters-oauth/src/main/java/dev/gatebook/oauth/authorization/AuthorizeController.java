package dev.gatebook.oauth.authorization;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.PublicRoute;
import dev.gatebook.application.authorization.Authorization;
import dev.gatebook.application.authorization.CodeRequest;
import dev.gatebook.application.signin.SignIn;
import dev.gatebook.application.signin.SignInAttempt;
import dev.gatebook.application.signin.SignInOutcome;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.oauth.page.Browser;
import dev.gatebook.oauth.page.PageForm;
import dev.gatebook.oauth.page.Pages;
import dev.gatebook.oauth.page.SignInPage;
import dev.gatebook.oauth.protocol.Parameters;
import dev.gatebook.oauth.protocol.Takes;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The code flow in a browser. The sign-in form carries the request along, so nothing is stored until there is a code. */
@RestController
class AuthorizeController {
    private static final String SIGN_IN = "/sign-in";
    private static final String REQUEST_FIELD = "authorization_request";
    private static final Refusal FORGED =
            Refusal.forbidden("invalid_csrf_token", "This form has expired, or cookies are off. Please try again.");

    private final Authorization authorization;
    private final SignIn signIn;
    private final Browser browser;

    /** A checked request on its way through the pages. */
    private record Flow(
            Call call, ServerWebExchange exchange, Parameters parameters, CodeRequest request, Callback callback) {}

    AuthorizeController(Authorization authorization, SignIn signIn, Browser browser) {
        this.authorization = authorization;
        this.signIn = signIn;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping("/oauth2/authorize")
    @Takes(name = "response_type", required = true, about = "Always code.")
    @Takes(name = "client_id", required = true, about = "The application's id.")
    @Takes(name = "redirect_uri", required = true, about = "One that the application has registered.")
    @Takes(name = "scope", required = true, about = "Scopes, separated by spaces.")
    @Takes(name = "state", about = "Comes back unchanged. Required without a code_challenge.")
    @Takes(name = "code_challenge", about = "RFC 7636. Required of a public application.")
    @Takes(name = "code_challenge_method", about = "Always S256. Required with a code_challenge.")
    @Takes(name = "response_mode", about = "Always query.")
    @Takes(name = "nonce", about = "Comes back in the ID token.")
    @Takes(name = "prompt", about = "OpenID Connect Core, section 3.1.2.1.")
    @Takes(name = "max_age", about = "The age in seconds above which an earlier sign-in does not count.")
    @Takes(name = "login_hint", about = "Fills the first field of the sign-in form.")
    Mono<ResponseEntity<String>> authorize(Call call, ServerWebExchange exchange) {
        return run(
                call,
                exchange,
                Parameters.of(exchange.getRequest().getQueryParams()),
                flow -> authorization
                        .resume(call, flow.request(), browser.ticket(exchange, call.tenant()))
                        .map(flow.callback()::with)
                        .switchIfEmpty(Mono.fromSupplier(
                                () -> signInPage(flow, flow.parameters().first("login_hint"), null))));
    }

    @PublicRoute
    @PostMapping(SIGN_IN)
    @Takes(name = "authorization_request", required = true, about = "A hidden field of the sign-in page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the sign-in page, bound to its cookie.")
    @Takes(name = "email", required = true, about = "An email address, a phone number or a username.")
    @Takes(name = "password", required = true, about = "The account's password.")
    Mono<ResponseEntity<String>> signIn(Call call, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .flatMap(form -> run(
                        call,
                        exchange,
                        Parameters.decode(form.required(REQUEST_FIELD)),
                        flow -> Mono.defer(() -> attempt(flow, form))
                                .onErrorResume(
                                        Refusal.class,
                                        refusal -> Mono.just(signInPage(flow, form.first("email"), refusal)))));
    }

    /** Until the destination is known a refusal is a page. From then on it goes back to the application. */
    private Mono<ResponseEntity<String>> run(
            Call call,
            ServerWebExchange exchange,
            Parameters parameters,
            Function<Flow, Mono<ResponseEntity<String>>> step) {
        return authorization
                .destination(
                        call.tenant(),
                        new ApplicationId(parameters.required("client_id")),
                        parameters.required("redirect_uri"))
                .flatMap(destination -> {
                    Callback callback = Callback.to(exchange, call.tenant(), destination, parameters);
                    return Mono.fromSupplier(
                                    () -> authorization.checked(CodeRequestReader.read(destination, parameters)))
                            .flatMap(request -> step.apply(new Flow(call, exchange, parameters, request, callback)))
                            .onErrorResume(Refusal.class, refusal -> Mono.just(callback.with(refusal)));
                });
    }

    private Mono<ResponseEntity<String>> attempt(Flow flow, Parameters form) {
        Call call = flow.call();
        if (!browser.isOwnForm(flow.exchange(), call.tenant(), form)) {
            throw FORGED;
        }
        String password = form.first("password");
        SignInAttempt attempt = SignInAttempt.parse(
                Surface.OAUTH,
                flow.request().client(),
                form.first("email"),
                password == null ? null : new Secret(password));
        return signIn.withPassword(call, attempt).map(SignInOutcome::orRefuse).flatMap(started -> {
            browser.keepTicket(flow.exchange(), call.tenant(), started.ticket().text());
            return authorization
                    .afterSignIn(call, flow.request(), started)
                    .map(flow.callback()::with)
                    .onErrorResume(
                            Refusal.class, refusal -> Mono.just(flow.callback().with(refusal)));
        });
    }

    private ResponseEntity<String> signInPage(Flow flow, @Nullable String identifier, @Nullable Refusal problem) {
        TenantContext tenant = flow.call().tenant();
        PageForm form = browser.form(
                flow.exchange(),
                tenant,
                SIGN_IN,
                Map.of(REQUEST_FIELD, flow.parameters().encode()));
        return Pages.render(
                problem == null ? 200 : Pages.statusOf(problem),
                "signIn",
                new SignInPage(
                        form,
                        flow.request().client().config().name(),
                        tenant.settings().flag(Setting.USERNAMES),
                        requireNonNullElse(identifier, ""),
                        problem == null ? null : StringUtils.capitalize(problem.getMessage())));
    }
}
