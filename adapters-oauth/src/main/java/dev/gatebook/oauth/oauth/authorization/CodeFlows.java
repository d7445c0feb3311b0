package dev.gatebook.oauth.oauth.authorization;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.oauth.authorization.Authorization;
import dev.gatebook.application.oauth.authorization.AuthorizationStep;
import dev.gatebook.application.oauth.authorization.CodeRequest;
import dev.gatebook.application.oauth.authorization.LoginChallenges;
import dev.gatebook.application.oauth.authorization.Prompt;
import dev.gatebook.application.oauth.authorization.PushedRequests;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.signin.SignInForm;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Takes an authorization request through the pages. Each form carries it along, so nothing is stored until there is a code. */
@Component
class CodeFlows {
    static final String AUTHORIZE = "/oauth2/authorize";
    static final String SIGN_IN = "/sign-in";
    static final String SIGN_UP = "/sign-up";
    static final String CONSENT = "/consent";
    static final String REQUEST_FIELD = "authorization_request";

    /** A checked request. What was sent differs from its parameters if it was pushed. */
    record Flow(
            RequestContext context,
            ServerWebExchange exchange,
            Parameters sent,
            Parameters parameters,
            CodeRequest request,
            RedirectResponse callback) {
        SignInForm.Purpose purpose() {
            return new SignInForm.Purpose(
                    SIGN_IN,
                    Map.of(REQUEST_FIELD, sent.encode()),
                    request.client(),
                    Text.verbatim(request.client().config().name()),
                    pathTo(SIGN_UP),
                    request.prompts().contains(Prompt.LOGIN) || request.maxAge() != null);
        }

        String pathTo(String page) {
            return page + "?"
                    + Parameters.of(Map.of(REQUEST_FIELD, List.of(sent.encode())))
                            .encode();
        }
    }

    private final Authorization authorization;
    private final PushedRequests pushed;
    private final CodeRequestReader reader;
    private final LoginChallenges loginChallenges;
    private final SignInForm signInForm;
    private final BrowserSession browser;

    CodeFlows(
            Authorization authorization,
            PushedRequests pushed,
            CodeRequestReader reader,
            LoginChallenges loginChallenges,
            SignInForm signInForm,
            BrowserSession browser) {
        this.authorization = authorization;
        this.pushed = pushed;
        this.reader = reader;
        this.loginChallenges = loginChallenges;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    /** Goes on with the request that a page's form or link has carried along. */
    Mono<ResponseEntity<String>> resume(
            RequestContext context,
            ServerWebExchange exchange,
            Parameters carrier,
            Function<Flow, Mono<ResponseEntity<String>>> step) {
        return run(context, exchange, Parameters.decode(carrier.required(REQUEST_FIELD)), false, step);
    }

    /** Until the destination is known a refusal is a page. From then on it goes back to the application. */
    Mono<ResponseEntity<String>> run(
            RequestContext context,
            ServerWebExchange exchange,
            Parameters sent,
            boolean opening,
            Function<Flow, Mono<ResponseEntity<String>>> step) {
        return open(
                context,
                exchange,
                sent,
                opening,
                (callback, flow) ->
                        flow.flatMap(step).onErrorResume(Refusal.class, refusal -> Mono.just(callback.with(refusal))));
    }

    /** For a request that was opened before. Every refusal is the caller's to show. */
    Mono<Flow> check(RequestContext context, ServerWebExchange exchange, Parameters sent) {
        return open(context, exchange, sent, false, (callback, flow) -> flow);
    }

    private <T> Mono<T> open(
            RequestContext context,
            ServerWebExchange exchange,
            Parameters sent,
            boolean opening,
            BiFunction<RedirectResponse, Mono<Flow>, Mono<T>> step) {
        ApplicationId client = new ApplicationId(sent.required("client_id"));
        String uri = sent.optional("request_uri");
        Secret pushedAs =
                uri != null && (uri.startsWith(PushedRequests.URI_PREFIX) || sent.first("redirect_uri") == null)
                        ? new Secret(uri)
                        : null;
        Mono<Parameters> whole = pushedAs == null
                ? Mono.just(sent)
                : pushed.parameters(context, client, pushedAs, opening).map(Parameters::decode);
        return whole.flatMap(parameters -> authorization
                .destination(context.tenant(), client, parameters.required("redirect_uri"))
                .flatMap(target -> {
                    RedirectResponse callback = RedirectResponse.to(exchange, context.tenant(), target, parameters);
                    return step.apply(
                            callback,
                            Mono.fromSupplier(() -> new Flow(
                                    context,
                                    exchange,
                                    sent,
                                    parameters,
                                    reader.read(context.tenant(), target, parameters, pushedAs),
                                    callback)));
                }));
    }

    Mono<ResponseEntity<String>> afterSignIn(Flow flow, SessionRecord session) {
        return authorization
                .afterSignIn(flow.context(), flow.request(), session)
                .flatMap(step -> show(flow, step));
    }

    Mono<ResponseEntity<String>> show(Flow flow, AuthorizationStep step) {
        TenantContext tenant = flow.context().tenant();
        if (step instanceof AuthorizationStep.ReturnCode done) {
            return Mono.just(flow.callback().with(done.code()));
        }
        if (step instanceof AuthorizationStep.AskForConsent ask) {
            PageForm form = browser.form(
                    flow.exchange(),
                    tenant,
                    CONSENT,
                    Map.of(
                            REQUEST_FIELD,
                            flow.sent().encode(),
                            "pass",
                            ask.pass().value()));
            return Mono.just(Pages.form("grant", new GrantPage(form, ask.consentPrompt(), null), null));
        }
        if (step instanceof AuthorizationStep.AskToStepUp ask) {
            return signInForm.stepUp(flow.context(), flow.exchange(), flow.purpose(), ask.session());
        }
        RedirectUri ownPage = flow.request().client().config().loginUrl();
        return ownPage == null
                ? Mono.just(signInForm.page(
                        flow.context(),
                        flow.exchange(),
                        flow.purpose(),
                        flow.parameters().first("login_hint"),
                        null))
                : loginChallenges
                        .hold(flow.context(), flow.sent().encode(), browser.seed(flow.exchange(), tenant))
                        .map(challenge -> Pages.redirect(
                                flow.exchange(),
                                URI.create(ownPage.withQuery("login_challenge=" + challenge.value()))));
    }
}
