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
 * Finds who is signed in at the tenant system, and the page that they ask for. A form posts to the page that shows it.
 * That page is built again, so only a form that the page offers can be sent.
 */
@RestController
class ConsoleController {

    private static final String ROOT = "/console";
    private static final String CONTROL_PLANE = "-";
    private static final String TOKEN = "csrf_token";
    private static final Pattern PATH = Pattern.compile(ROOT + "(?:/([^/]*)(?:/(.*?))?)?/?");

    private final Tenants tenants;
    private final BrowserSessionAuthenticator authenticator;
    private final SessionEnding sessions;
    private final PublicUrls urls;
    private final BrowserCookies cookies;
    private final ManagementRoutes routes;
    private final Idempotency idempotency;

    ConsoleController(
            Tenants tenants,
            BrowserSessionAuthenticator authenticator,
            SessionEnding sessions,
            PublicUrls urls,
            BrowserCookies cookies,
            ManagementRoutes routes,
            Idempotency idempotency) {
        this.tenants = tenants;
        this.authenticator = authenticator;
        this.sessions = sessions;
        this.urls = urls;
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
        if (urls.baseDomain() != null
                && !Slug.SYSTEM
                        .value()
                        .equals(urls.slugOfHost(
                                requireNonNullElse(request.getURI().getHost(), "")))) {
            return Mono.just(ConsoleReplies.redirect(urls.origin(Slug.SYSTEM) + here));
        }
        boolean polls = request.getHeaders().containsHeader("HX-Request");
        return recognized(exchange, Slug.SYSTEM)
                .delayUntil(person -> polls ? Mono.empty() : authenticator.stillHere(person))
                .flatMap(person -> posted(exchange, person)
                        .delayUntil(form ->
                                form.containsKey("sign_out") ? Mono.empty() : authenticator.requireFlowPassed(person))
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
                                urls.path(Slug.SYSTEM) + "/account/sign-in?next=" + ConsoleRequest.encode(here))));
    }

    /** The account page's one download, which is the API's. */
    @PublicRoute
    @GetMapping("/account/export")
    Mono<ResponseEntity<Flux<String>>> exportFromAccountPage(RequestContext context, ServerWebExchange exchange) {
        return authenticator
                .admit(context.request(), context.tenant(), cookies.ticket(exchange, context.tenant()))
                .<ResponseEntity<Flux<String>>>flatMap(person -> routes.whileAdmitted(
                                recognized(exchange, context.tenant().slug())
                                        .map(BrowserSessionAuthenticator.Person::context))
                        .call(
                                person.context(),
                                HttpMethod.GET,
                                "/api/v1/me/export",
                                NullNode.getInstance(),
                                exchange.getRequest())
                        .map(ConsoleReplies::download))
                .defaultIfEmpty(
                        ConsoleReplies.redirect(urls.path(context.tenant().slug()) + "/account"));
    }

    /** Each subscription asks anew. */
    private Mono<BrowserSessionAuthenticator.Person> recognized(ServerWebExchange exchange, Slug slug) {
        return Mono.defer(() -> tenants.bySlug(slug))
                .flatMap(tenant ->
                        authenticator.recognize(cookies.requestOf(exchange), tenant, cookies.ticket(exchange, tenant)));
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
                        person.context().tenant(),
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
            cookies.dropTicket(exchange, person.context().tenant());
            return sessions.signOut(
                            person.context(),
                            person.account().id(),
                            person.session().id())
                    .thenReturn(ConsoleReplies.redirect(ROOT));
        }
        if (slug.isEmpty() || (slug.equals(CONTROL_PLANE) && page.isEmpty())) {
            return authenticator
                    .workplaces(person, 2)
                    .collectList()
                    .map(found -> ConsoleReplies.redirect(ROOT + "/"
                            + (found.size() == 1 ? found.get(0).slug().value() : CONTROL_PLANE + "/tenants")));
        }
        ConsolePageRequest controlPlane = pageRequest(
                exchange,
                person,
                authenticator.amongOrganizations(person),
                CONTROL_PLANE,
                "Gatebook",
                Menus.ofControlPlane(authenticator.workplaces(person, Menus.TENANTS_LISTED)));
        if (slug.equals(CONTROL_PLANE)) {
            return controlPlane.answer(page, form);
        }
        return authenticator
                .atWork(person, slug)
                .flatMap(context -> pageRequest(
                                exchange,
                                person,
                                context,
                                slug,
                                context.tenant().name(),
                                Menus.ofTenant(context.tenant()))
                        .answer(page, form))
                .onErrorResume(
                        failure ->
                                failure instanceof Refusal && !failure.equals(BrowserSessionAuthenticator.NEEDS_FACTOR),
                        refusal -> Mono.just(controlPlane.refuse((Refusal) refusal)));
    }

    private ConsolePageRequest pageRequest(
            ServerWebExchange exchange,
            BrowserSessionAuthenticator.Person person,
            RequestContext context,
            String slug,
            String place,
            List<Section> sections) {
        Mono<RequestContext> current = recognized(exchange, Slug.SYSTEM)
                .flatMap(again -> slug.equals(CONTROL_PLANE)
                        ? Mono.just(authenticator.amongOrganizations(again))
                        : authenticator.atWork(again, slug));
        ConsoleRequest console = new ConsoleRequest(
                context, routes.whileAdmitted(current), exchange.getRequest(), ROOT + "/" + slug, Map.of());
        return new ConsolePageRequest(
                console,
                sections,
                new PageModel.Frame(
                        place,
                        sections.stream()
                                .filter(section -> section.isOpenAt(console))
                                .toList(),
                        null,
                        person.account().name().value(),
                        person.account().hasFactor(),
                        urls.path(Slug.SYSTEM) + "/account",
                        cookies.formToken(exchange, person.context().tenant())),
                urls.origin(context.tenant().slug()),
                idempotency);
    }
}
