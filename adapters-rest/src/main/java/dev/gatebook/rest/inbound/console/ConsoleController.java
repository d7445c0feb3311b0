package dev.gatebook.rest.inbound.console;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.oauth.admission.BrowserSessionAuthenticator;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.idempotency.Idempotency;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.rest.inbound.console.page.Menus;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.ManagementRoutes;
import dev.gatebook.rest.inbound.console.view.PageModel;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpMethod;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.node.NullNode;

/**
 * Finds who is signed in at the tenant system, and the page that they ask for. A form is posted to its own page, which
 * is worked out again, so only a form that the page offers can be sent.
 */
@RestController
class ConsoleController {

    private static final String ROOT = "/console";
    private static final String CONTROL_PLANE = "-";
    private static final String TOKEN = "csrf_token";
    private static final Pattern PATH = Pattern.compile(ROOT + "(?:/([^/]*)(?:/(.*?))?)?/?");

    private final Tenants tenants;
    private final BrowserSessionAuthenticator admission;
    private final SessionEnding sessions;
    private final PublicUrls addresses;
    private final BrowserCookies cookies;
    private final ManagementRoutes routes;
    private final Idempotency idempotency;

    ConsoleController(
            Tenants tenants,
            BrowserSessionAuthenticator admission,
            SessionEnding sessions,
            PublicUrls addresses,
            BrowserCookies cookies,
            ManagementRoutes routes,
            Idempotency idempotency) {
        this.tenants = tenants;
        this.admission = admission;
        this.sessions = sessions;
        this.addresses = addresses;
        this.cookies = cookies;
        this.routes = routes;
        this.idempotency = idempotency;
    }

    @PublicRoute
    @RequestMapping(
            path = {ROOT, ROOT + "/**"},
            method = {RequestMethod.GET, RequestMethod.POST})
    Mono<ResponseEntity<Flux<String>>> console(ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        Matcher path = PATH.matcher(request.getPath().value());
        if (!path.matches()) {
            throw ConsoleRequest.NO_PAGE;
        }
        String here = request.getPath().value()
                + (request.getURI().getRawQuery() == null
                        ? ""
                        : "?" + request.getURI().getRawQuery());
        // With a base domain, the session's cookie is at the system tenant's own host.
        if (addresses.baseDomain() != null
                && !Slug.SYSTEM
                        .value()
                        .equals(addresses.slugOfHost(
                                requireNonNullElse(request.getURI().getHost(), "")))) {
            return Mono.just(ConsoleReplies.redirect(addresses.origin(Slug.SYSTEM) + here));
        }
        boolean polls = request.getHeaders().containsHeader("HX-Request");
        return tenants.bySlug(Slug.SYSTEM)
                .flatMap(system ->
                        admission.recognize(cookies.requestOf(exchange), system, cookies.ticket(exchange, system)))
                .delayUntil(person -> polls ? Mono.empty() : admission.stillHere(person))
                .flatMap(person -> posted(exchange, person)
                        .delayUntil(form ->
                                form.containsKey("sign_out") ? Mono.empty() : admission.requireFlowPassed(person))
                        .flatMap(form -> serve(
                                exchange,
                                person,
                                requireNonNullElse(path.group(1), ""),
                                requireNonNullElse(path.group(2), ""),
                                form)))
                .onErrorComplete(BrowserSessionAuthenticator.NEEDS_FACTOR::equals)
                .switchIfEmpty(Mono.fromSupplier(() -> polls
                        ? ConsoleReplies.reload()
                        : ConsoleReplies.redirect(
                                addresses.path(Slug.SYSTEM) + "/account/sign-in?next=" + ConsoleRequest.encode(here))));
    }

    /** The account page's one download, which is the API's. */
    @PublicRoute
    @GetMapping("/account/export")
    Mono<ResponseEntity<Flux<String>>> exportFromAccountPage(RequestContext call, ServerWebExchange exchange) {
        return admission
                .admit(call.request(), call.tenant(), cookies.ticket(exchange, call.tenant()))
                .<ResponseEntity<Flux<String>>>flatMap(person -> routes.call(
                                person.call(),
                                HttpMethod.GET,
                                "/api/v1/me/export",
                                NullNode.getInstance(),
                                exchange.getRequest())
                        .map(ConsoleReplies::download))
                .defaultIfEmpty(
                        ConsoleReplies.redirect(addresses.path(call.tenant().slug()) + "/account"));
    }

    /** Empty for a GET. An upload has its token in a header. */
    private Mono<MultiValueMap<String, String>> posted(
            ServerWebExchange exchange, BrowserSessionAuthenticator.Person person) {
        if (!exchange.getRequest().getMethod().equals(HttpMethod.POST)) {
            return Mono.just(new LinkedMultiValueMap<>());
        }
        return exchange.getFormData()
                .doOnNext(form -> cookies.requireFormToken(
                        exchange,
                        person.call().tenant(),
                        Optional.ofNullable(form.getFirst(TOKEN))
                                .orElse(exchange.getRequest().getHeaders().getFirst("X-CSRF-Token"))));
    }

    private Mono<ResponseEntity<Flux<String>>> serve(
            ServerWebExchange exchange,
            BrowserSessionAuthenticator.Person person,
            String slug,
            String page,
            MultiValueMap<String, String> form) {
        if (form.containsKey("sign_out")) {
            cookies.dropTicket(exchange, person.call().tenant());
            return sessions.signOut(
                            person.call(),
                            person.account().id(),
                            person.session().id())
                    .thenReturn(ConsoleReplies.redirect(ROOT));
        }
        if (slug.isEmpty() || (slug.equals(CONTROL_PLANE) && page.isEmpty())) {
            return admission
                    .workplaces(person, 2)
                    .collectList()
                    .map(found -> ConsoleReplies.redirect(ROOT + "/"
                            + (found.size() == 1 ? found.get(0).slug().value() : CONTROL_PLANE + "/tenants")));
        }
        ConsolePageRequest controlPlane = visit(
                exchange,
                person,
                admission.amongOrganizations(person),
                CONTROL_PLANE,
                "Gatebook",
                Menus.ofControlPlane(admission.workplaces(person, Menus.TENANTS_LISTED)));
        if (slug.equals(CONTROL_PLANE)) {
            return controlPlane.answer(page, form);
        }
        return admission
                .atWork(person, slug)
                .flatMap(call -> visit(
                                exchange, person, call, slug, call.tenant().name(), Menus.ofTenant(call.tenant()))
                        .answer(page, form))
                .onErrorResume(
                        failure ->
                                failure instanceof Refusal && !failure.equals(BrowserSessionAuthenticator.NEEDS_FACTOR),
                        refusal -> Mono.just(controlPlane.refuse((Refusal) refusal)));
    }

    private ConsolePageRequest visit(
            ServerWebExchange exchange,
            BrowserSessionAuthenticator.Person person,
            RequestContext call,
            String slug,
            String place,
            List<Section> sections) {
        ConsoleRequest desk = new ConsoleRequest(call, routes, exchange.getRequest(), ROOT + "/" + slug, Map.of());
        return new ConsolePageRequest(
                desk,
                sections,
                new PageModel.Frame(
                        place,
                        sections.stream()
                                .filter(section -> section.isOpenAt(desk))
                                .toList(),
                        null,
                        person.account().name().value(),
                        person.account().hasFactor(),
                        addresses.path(Slug.SYSTEM) + "/account",
                        cookies.formToken(exchange, person.call().tenant())),
                addresses.origin(call.tenant().slug()),
                idempotency);
    }
}
