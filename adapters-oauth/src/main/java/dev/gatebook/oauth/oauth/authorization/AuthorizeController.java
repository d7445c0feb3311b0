package dev.gatebook.oauth.oauth.authorization;

import dev.gatebook.application.oauth.authorization.Authorization;
import dev.gatebook.application.oauth.authorization.AuthorizationStep;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.signin.SignInForm;
import dev.gatebook.oauth.authentication.signin.TakesSteps;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
class AuthorizeController {
    private final Authorization authorization;
    private final CodeFlows flows;
    private final SignInForm signInForm;
    private final BrowserSession browser;

    AuthorizeController(Authorization authorization, CodeFlows flows, SignInForm signInForm, BrowserSession browser) {
        this.authorization = authorization;
        this.flows = flows;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    @PublicRoute
    @RequestMapping(
            path = CodeFlows.AUTHORIZE,
            method = {RequestMethod.GET, RequestMethod.POST})
    @TakesCodeRequest
    @Takes(name = "request_uri", about = "From /oauth2/par. It takes the place of all but client_id.")
    Mono<ResponseEntity<String>> authorize(RequestContext context, ServerWebExchange exchange) {
        return browser.withCookies(
                exchange,
                context.tenant(),
                CodeFlows.AUTHORIZE,
                sent -> flows.run(
                        context,
                        exchange,
                        sent,
                        true,
                        flow -> authorization
                                .resume(context, flow.request(), browser.ticket(exchange, context.tenant()))
                                .flatMap(step -> flows.show(flow, step))));
    }

    @PublicRoute
    @GetMapping(CodeFlows.SIGN_IN)
    @Takes(name = CodeFlows.REQUEST_FIELD, required = true, about = "From the link on the sign-up page.")
    Mono<ResponseEntity<String>> signInPage(RequestContext context, ServerWebExchange exchange) {
        return flows.resume(
                context,
                exchange,
                Parameters.ofQuery(exchange),
                flow -> flows.show(flow, new AuthorizationStep.AskToSignIn()));
    }

    @PublicRoute
    @PostMapping(CodeFlows.SIGN_IN)
    @Takes(name = CodeFlows.REQUEST_FIELD, required = true, about = "A hidden field of the sign-in page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the sign-in page, bound to its cookie.")
    @Takes(name = "email", about = "An email address, a phone number or a username.")
    @TakesSteps
    @Takes(name = "password", about = "The account's password, or with a reset_token its new one.")
    @Takes(name = "reset_token", about = "A hidden field of the page that demands a new password.")
    Mono<ResponseEntity<String>> signIn(RequestContext context, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .flatMap(form -> flows.resume(
                        context,
                        exchange,
                        form,
                        flow -> signInForm.submit(
                                context, exchange, flow.purpose(), form, session -> flows.afterSignIn(flow, session))));
    }

    @PublicRoute
    @PostMapping(CodeFlows.CONSENT)
    @Takes(name = CodeFlows.REQUEST_FIELD, required = true, about = "A hidden field of the consent page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the consent page, bound to its cookie.")
    @Takes(name = "pass", required = true, about = "A hidden field of the consent page, bound to what it showed.")
    @Takes(name = "decision", required = true, about = "allow or deny.")
    Mono<ResponseEntity<String>> consent(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant()).flatMap(form -> {
            Fingerprint pass = new Fingerprint(form.required("pass"));
            boolean allowed = form.required("decision").equals("allow");
            return flows.resume(
                    context,
                    exchange,
                    form,
                    flow -> authorization
                            .afterConsent(
                                    context, flow.request(), browser.ticket(exchange, context.tenant()), pass, allowed)
                            .flatMap(step -> flows.show(flow, step)));
        });
    }
}
