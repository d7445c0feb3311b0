package dev.gatebook.oauth.oauth.authorization;

import dev.gatebook.application.oauth.authorization.LoginChallenges;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.CookieDomains;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Where an application's own sign-in page hands the person back. It takes JSON, or a form, which a browser can follow to the client. */
@RestController
class LoginAcceptController {
    private static final String PATH = "/login-accept";

    private final LoginChallenges challenges;
    private final CodeFlows flows;
    private final BrowserSession browser;

    LoginAcceptController(LoginChallenges challenges, CodeFlows flows, BrowserSession browser) {
        this.challenges = challenges;
        this.flows = flows;
        this.browser = browser;
    }

    @PublicRoute
    @PostMapping(PATH)
    Mono<ResponseEntity<String>> acceptLogin(
            RequestContext context, ServerWebExchange exchange, @RequestBody LoginChallenges.Acceptance body) {
        Secret challenge = Input.required("login_challenge", body.loginChallenge());
        Secret ticket = Input.required(
                "sso_token",
                body.ssoToken() == null ? BrowserSession.read(exchange, CookieDomains.SSO) : body.ssoToken());
        return challenges
                .read(context, challenge, browser.knownSeed(exchange, context.tenant()), ticket)
                .flatMap(accepted -> flows.check(context, exchange, Parameters.decode(accepted.parameters()))
                        .flatMap(flow -> challenges
                                .spend(context, challenge, flow.request(), accepted)
                                .then(Mono.defer(() -> {
                                    browser.keepTicket(exchange, context.tenant(), ticket);
                                    return flows.afterSignIn(flow, accepted.session())
                                            .onErrorResume(
                                                    Refusal.class,
                                                    refusal -> Mono.just(
                                                            flow.callback().with(refusal)));
                                }))))
                .map(reply -> reply.getStatusCode().is3xxRedirection()
                        ? ResponseEntity.status(HttpStatus.FOUND)
                                .headers(reply.getHeaders())
                                .<String>build()
                        : reply);
    }

    @PublicRoute
    @PostMapping(path = PATH, consumes = MediaType.APPLICATION_FORM_URLENCODED_VALUE)
    @Takes(name = "login_challenge", required = true, about = "From the query of the application's login_url.")
    @Takes(name = "sso_token", about = "From a sign-in on the mobile surface. By default the cookie SSO.")
    Mono<ResponseEntity<String>> acceptLoginForm(RequestContext context, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .map(form -> new LoginChallenges.Acceptance(form.secret("login_challenge"), form.secret("sso_token")))
                .flatMap(sent -> BrowserSession.isCrossSite(exchange)
                        ? challenges
                                .park(context, sent)
                                .map(handle -> browser.sendTo(
                                        exchange,
                                        context.tenant(),
                                        PATH,
                                        Parameters.of(Map.of("handle", List.of(handle.value())))))
                        : acceptLogin(context, exchange, sent));
    }

    /** A form from another site comes without cookies, so the browser is sent here to show them. */
    @PublicRoute
    @GetMapping(PATH)
    @Takes(name = "handle", required = true, about = "From the redirect after a form of another site.")
    Mono<ResponseEntity<String>> acceptLoginWithCookies(RequestContext context, ServerWebExchange exchange) {
        return challenges
                .parked(context, new Secret(Parameters.ofQuery(exchange).required("handle")))
                .flatMap(sent -> acceptLogin(context, exchange, sent));
    }
}
