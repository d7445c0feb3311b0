package dev.gatebook.oauth.authorization;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.PublicRoute;
import dev.gatebook.application.authorization.Authorization;
import dev.gatebook.application.authorization.CodeRequest;
import dev.gatebook.application.authorization.PushedRequests;
import dev.gatebook.application.authorization.Step;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.oauth.page.Browser;
import dev.gatebook.oauth.page.GrantPage;
import dev.gatebook.oauth.page.PageForm;
import dev.gatebook.oauth.page.Pages;
import dev.gatebook.oauth.protocol.Parameters;
import dev.gatebook.oauth.protocol.Takes;
import dev.gatebook.oauth.signin.SignInForm;
import java.util.Map;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The code flow in a browser. Each form carries the request along, so nothing is stored until there is a code. */
@RestController
class AuthorizeController {
    private static final String AUTHORIZE = "/oauth2/authorize";
    private static final String SIGN_IN = "/sign-in";
    private static final String CONSENT = "/consent";
    private static final String REQUEST_FIELD = "authorization_request";

    /** A checked request on its way through the pages. What was sent differs from its parameters if it was pushed. */
    private record Flow(
            Call call,
            ServerWebExchange exchange,
            Parameters sent,
            Parameters parameters,
            CodeRequest request,
            Callback callback) {
        SignInForm.Purpose purpose() {
            return new SignInForm.Purpose(
                    SIGN_IN,
                    Map.of(REQUEST_FIELD, sent.encode()),
                    request.client(),
                    request.client().config().name());
        }
    }

    private final Authorization authorization;
    private final PushedRequests pushed;
    private final CodeRequestReader reader;
    private final SignInForm signInForm;
    private final Browser browser;

    AuthorizeController(
            Authorization authorization,
            PushedRequests pushed,
            CodeRequestReader reader,
            SignInForm signInForm,
            Browser browser) {
        this.authorization = authorization;
        this.pushed = pushed;
        this.reader = reader;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    @PublicRoute
    @RequestMapping(
            path = AUTHORIZE,
            method = {RequestMethod.GET, RequestMethod.POST})
    @TakesCodeRequest
    @Takes(name = "request_uri", about = "From /oauth2/par. It takes the place of all but client_id.")
    Mono<ResponseEntity<String>> authorize(Call call, ServerWebExchange exchange) {
        return browser.withCookies(
                exchange,
                call.tenant(),
                AUTHORIZE,
                sent -> run(
                        call,
                        exchange,
                        sent,
                        true,
                        flow -> authorization
                                .resume(call, flow.request(), browser.ticket(exchange, call.tenant()))
                                .map(step -> show(flow, step))));
    }

    @PublicRoute
    @PostMapping(SIGN_IN)
    @Takes(name = REQUEST_FIELD, required = true, about = "A hidden field of the sign-in page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the sign-in page, bound to its cookie.")
    @Takes(name = "email", required = true, about = "An email address, a phone number or a username.")
    @Takes(name = "password", required = true, about = "The account's password.")
    Mono<ResponseEntity<String>> signIn(Call call, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .flatMap(form -> run(
                        call,
                        exchange,
                        Parameters.decode(form.required(REQUEST_FIELD)),
                        false,
                        flow -> signInForm.submit(
                                call,
                                exchange,
                                flow.purpose(),
                                form,
                                session -> authorization
                                        .afterSignIn(call, flow.request(), session)
                                        .map(step -> show(flow, step)))));
    }

    @PublicRoute
    @PostMapping(CONSENT)
    @Takes(name = REQUEST_FIELD, required = true, about = "A hidden field of the consent page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the consent page, bound to its cookie.")
    @Takes(name = "pass", required = true, about = "A hidden field of the consent page, bound to what it showed.")
    @Takes(name = "decision", required = true, about = "allow or deny.")
    Mono<ResponseEntity<String>> consent(Call call, ServerWebExchange exchange) {
        return browser.ownForm(exchange, call.tenant()).flatMap(form -> {
            Fingerprint pass = new Fingerprint(form.required("pass"));
            boolean allowed = form.required("decision").equals("allow");
            return run(
                    call,
                    exchange,
                    Parameters.decode(form.required(REQUEST_FIELD)),
                    false,
                    flow -> authorization
                            .afterConsent(call, flow.request(), browser.ticket(exchange, call.tenant()), pass, allowed)
                            .map(step -> show(flow, step)));
        });
    }

    /** Until the destination is known a refusal is a page. From then on it goes back to the application. */
    private Mono<ResponseEntity<String>> run(
            Call call,
            ServerWebExchange exchange,
            Parameters sent,
            boolean opening,
            Function<Flow, Mono<ResponseEntity<String>>> step) {
        ApplicationId client = new ApplicationId(sent.required("client_id"));
        String uri = sent.optional("request_uri");
        Secret pushedAs =
                uri != null && (uri.startsWith(PushedRequests.URI_PREFIX) || sent.first("redirect_uri") == null)
                        ? new Secret(uri)
                        : null;
        Mono<Parameters> whole = pushedAs == null
                ? Mono.just(sent)
                : pushed.parameters(call, client, pushedAs, opening).map(Parameters::decode);
        return whole.flatMap(parameters -> authorization
                .destination(call.tenant(), client, parameters.required("redirect_uri"))
                .flatMap(destination -> {
                    Callback callback = Callback.to(exchange, call.tenant(), destination, parameters);
                    return Mono.fromSupplier(() -> reader.read(call.tenant(), destination, parameters, pushedAs))
                            .flatMap(request ->
                                    step.apply(new Flow(call, exchange, sent, parameters, request, callback)))
                            .onErrorResume(Refusal.class, refusal -> Mono.just(callback.with(refusal)));
                }));
    }

    private ResponseEntity<String> show(Flow flow, Step step) {
        if (step instanceof Step.ReturnCode done) {
            return flow.callback().with(done.code());
        }
        if (step instanceof Step.AskForConsent ask) {
            PageForm form = browser.form(
                    flow.exchange(),
                    flow.call().tenant(),
                    CONSENT,
                    Map.of(
                            REQUEST_FIELD,
                            flow.sent().encode(),
                            "pass",
                            ask.pass().value()));
            return Pages.form("grant", new GrantPage(form, ask.question(), null), null);
        }
        return signInForm.page(
                flow.call(), flow.exchange(), flow.purpose(), flow.parameters().first("login_hint"), null);
    }
}
