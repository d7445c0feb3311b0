package dev.gatebook.oauth.authentication.federation;

import dev.gatebook.application.authentication.federation.FederationCallbacks;
import dev.gatebook.application.authentication.federation.FederationStateStore;
import dev.gatebook.application.authentication.federation.PendingFederatedSignIns;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.signin.FederationForm;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Where providers send a browser back to. From here, it posts the sign-in form that it left, with the token of the pending sign-in. */
@RestController
@RequestMapping("/federation/{slug}")
class FederationController {
    private final FederationCallbacks callbacks;
    private final FederationStateStore states;
    private final PendingFederatedSignIns pendingSignIns;
    private final BrowserSession browser;

    FederationController(
            FederationStateStore states,
            PendingFederatedSignIns pendingSignIns,
            BrowserSession browser,
            FederationCallbacks callbacks) {
        this.callbacks = callbacks;
        this.states = states;
        this.pendingSignIns = pendingSignIns;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping("/callback")
    @Takes(name = "state", about = "From the provider.")
    @Takes(name = "code", about = "From the provider.")
    @Takes(name = "error", about = "From the provider.")
    @Takes(name = "iss", about = "From the provider (RFC 9207).")
    Mono<ResponseEntity<String>> providerCallback(
            RequestContext context, @PathVariable String slug, ServerWebExchange exchange) {
        Parameters query = Parameters.ofQuery(exchange);
        return callbacks
                .returnWithCode(
                        context,
                        slug,
                        new FederationCallbacks.Answer(
                                query.secret("state"),
                                query.secret("code"),
                                query.optional("error"),
                                query.optional("iss")),
                        browser.knownSeed(exchange, context.tenant()))
                .flatMap(token -> goOn(context, exchange, token));
    }

    /** The provider's post comes without cookies, and the GET that follows has them. */
    @PublicRoute
    @PostMapping("/acs")
    @Takes(name = "SAMLResponse", required = true, about = "From the provider.")
    @Takes(name = "RelayState", required = true, about = "From the provider.")
    Mono<ResponseEntity<String>> consumeAssertion(
            RequestContext context, @PathVariable String slug, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .flatMap(form -> callbacks.returnWithAssertion(
                        context, slug, form.required("SAMLResponse"), form.secret("RelayState")))
                .map(token -> browser.sendTo(
                        exchange,
                        context.tenant(),
                        "/federation/" + slug + "/acs",
                        Parameters.of(Map.of("token", List.of(token.value())))));
    }

    @PublicRoute
    @GetMapping("/acs")
    @Takes(name = "token", required = true, about = "From the redirect after the provider's post.")
    Mono<ResponseEntity<String>> afterAssertion(
            RequestContext context, @PathVariable String slug, ServerWebExchange exchange) {
        return goOn(context, exchange, new Secret(Parameters.ofQuery(exchange).required("token")));
    }

    @PublicRoute
    @GetMapping("/metadata")
    Mono<ResponseEntity<String>> consumerMetadata(RequestContext context, @PathVariable String slug) {
        return states.metadata(context, slug).map(Pages::samlMetadata);
    }

    private Mono<ResponseEntity<String>> goOn(RequestContext context, ServerWebExchange exchange, Secret token) {
        return pendingSignIns
                .formState(context, token, browser.knownSeed(exchange, context.tenant()))
                .map(formState -> {
                    Map<String, String> hidden = new HashMap<>(formState.hidden());
                    hidden.put(FederationForm.PENDING_TOKEN, token.value());
                    return Pages.postOn(browser.form(exchange, context.tenant(), formState.path(), hidden));
                });
    }
}
