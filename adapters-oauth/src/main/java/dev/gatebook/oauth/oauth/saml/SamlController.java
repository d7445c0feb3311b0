package dev.gatebook.oauth.oauth.saml;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.oauth.saml.SamlSignOn;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.oauth.saml.RequestedContext;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.PageStyle;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.signin.SignInForm;
import dev.gatebook.oauth.authentication.signin.TakesSteps;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpMethod;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Gatebook as an application's identity provider. The sign-in form carries the request along, so nothing is stored. */
@RestController
@RequestMapping("/saml/{id}")
class SamlController {
    private static final String REQUEST_ID = "request_id";
    private static final String RELAY_STATE = "RelayState";

    private final SamlSignOn signOn;
    private final SignInForm signInForm;
    private final BrowserSession browser;

    SamlController(SamlSignOn signOn, SignInForm signInForm, BrowserSession browser) {
        this.signOn = signOn;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping("/metadata")
    Mono<ResponseEntity<String>> providerMetadata(RequestContext context, @PathVariable ApplicationId id) {
        return signOn.metadata(context, id).map(Pages::samlMetadata);
    }

    /** A post from another site comes without cookies, so it is turned into a GET. */
    @PublicRoute
    @GivesTokens
    @RequestMapping(
            path = "/sso",
            method = {RequestMethod.GET, RequestMethod.POST})
    @Takes(name = "SAMLRequest", about = "An AuthnRequest. Without one, Gatebook begins the sign-on.")
    @Takes(name = RELAY_STATE, about = "Comes back unchanged.")
    Mono<ResponseEntity<String>> signOn(
            RequestContext context, @PathVariable ApplicationId id, ServerWebExchange exchange) {
        boolean posted = exchange.getRequest().getMethod().equals(HttpMethod.POST);
        return Mono.zip(
                        signOn.application(context, id),
                        posted ? Parameters.ofForm(exchange) : Mono.just(Parameters.ofQuery(exchange)))
                .flatMap(found -> signOn.read(
                                context,
                                found.getT1(),
                                found.getT2().optional("SAMLRequest"),
                                found.getT2().optional(RELAY_STATE))
                        .flatMap(wanted -> posted && BrowserSession.isCrossSite(exchange)
                                ? Mono.just(browser.sendTo(exchange, context.tenant(), pathOf(id), carrying(wanted)))
                                : resume(context, exchange, found.getT1(), wanted)));
    }

    @PublicRoute
    @GivesTokens
    @GetMapping("/sign-in")
    @Takes(name = "saml_request", about = "What the service provider asked for.")
    Mono<ResponseEntity<String>> resumeSignOn(
            RequestContext context, @PathVariable ApplicationId id, ServerWebExchange exchange) {
        return signOn.application(context, id)
                .map(Client::requireEnabled)
                .flatMap(client -> resume(context, exchange, client, carried(Parameters.ofQuery(exchange))));
    }

    @PublicRoute
    @PostMapping("/sign-in")
    @Takes(name = "saml_request", required = true, about = "A hidden field of the page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = "email", about = "An email address, a phone number or a username.")
    @Takes(name = "password", about = "The account's password.")
    @TakesSteps
    Mono<ResponseEntity<String>> signInForSaml(
            RequestContext context, @PathVariable ApplicationId id, ServerWebExchange exchange) {
        return signOn.application(context, id)
                .map(Client::requireEnabled)
                .zipWith(Parameters.ofForm(exchange))
                .flatMap(found -> {
                    SamlSignOn.SignOnRequest wanted = carried(found.getT2());
                    return signInForm.submit(
                            context,
                            exchange,
                            purpose(found.getT1(), wanted),
                            found.getT2(),
                            session -> signOn.answer(context, Surface.OAUTH, found.getT1(), wanted, session)
                                    .flatMap(next -> show(context, exchange, purpose(found.getT1(), wanted), next)));
                });
    }

    private Mono<ResponseEntity<String>> resume(
            RequestContext context, ServerWebExchange exchange, Client client, SamlSignOn.SignOnRequest wanted) {
        return signOn.resume(context, Surface.OAUTH, client, wanted, browser.ticket(exchange, context.tenant()))
                .flatMap(next -> show(context, exchange, purpose(client, wanted), next))
                .switchIfEmpty(Mono.fromSupplier(
                        () -> signInForm.page(context, exchange, purpose(client, wanted), null, null)));
    }

    private static SignInForm.Purpose purpose(Client client, SamlSignOn.SignOnRequest wanted) {
        return new SignInForm.Purpose(
                pathOf(client.id()),
                Map.of("saml_request", carrying(wanted).required("saml_request")),
                client,
                Text.verbatim(client.config().name()),
                null,
                wanted.force());
    }

    private static Parameters carrying(SamlSignOn.SignOnRequest wanted) {
        Parameters inner = Parameters.of(Map.of(
                REQUEST_ID,
                Collections.singletonList(wanted.requestId()),
                RELAY_STATE,
                Collections.singletonList(wanted.relayState()),
                "force",
                List.of(String.valueOf(wanted.force())),
                "passive",
                List.of(String.valueOf(wanted.passive())),
                "comparison",
                List.of(wanted.context().comparison().value()),
                "contexts",
                List.of(String.join(" ", wanted.context().classes()))));
        return Parameters.of(Map.of("saml_request", List.of(inner.encode())));
    }

    private static SamlSignOn.SignOnRequest carried(Parameters carrier) {
        Parameters inner = Parameters.decode(carrier.required("saml_request"));
        String comparison = inner.first("comparison");
        return new SamlSignOn.SignOnRequest(
                inner.first(REQUEST_ID),
                inner.first(RELAY_STATE),
                Boolean.parseBoolean(inner.first("force")),
                Boolean.parseBoolean(inner.first("passive")),
                comparison == null
                        ? RequestedContext.ANY
                        : new RequestedContext(
                                Choice.parse(RequestedContext.Comparison.class, "comparison", comparison),
                                List.of(requireNonNullElse(inner.first("contexts"), "")
                                        .split(" "))));
    }

    private static String pathOf(ApplicationId id) {
        return "/saml/" + id.value() + "/sign-in";
    }

    private Mono<ResponseEntity<String>> show(
            RequestContext context, ServerWebExchange exchange, SignInForm.Purpose purpose, SamlSignOn.Next next) {
        if (next instanceof SamlSignOn.Posting posting) {
            return Mono.just(Pages.postOn(new PageForm(PageStyle.of(context), posting.url(), posting.fields())));
        }
        return signInForm.stepUp(context, exchange, purpose, ((SamlSignOn.AskToStepUp) next).session());
    }
}
