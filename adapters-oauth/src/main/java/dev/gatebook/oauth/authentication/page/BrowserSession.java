package dev.gatebook.oauth.authentication.page;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpMethod;
import org.springframework.http.ResponseCookie;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** A tenant's cookies in a browser. They are host-only and named by tenant, since tenants may share an origin. */
@Component
public class BrowserSession {
    public static final String CSRF_FIELD = "csrf_token";
    private static final Refusal FORGED = Refusal.forbidden(
                    "invalid_csrf_token", "This form has expired, or cookies are off. Please try again.")
            .shownAs(Text.of("refusal.expired_form"));

    private final PublicUrls urls;
    private final SecretGenerator secrets;

    BrowserSession(PublicUrls urls, SecretGenerator secrets) {
        this.urls = urls;
        this.secrets = secrets;
    }

    public @Nullable Secret ticket(ServerWebExchange exchange, TenantContext tenant) {
        return read(exchange, name("session", tenant));
    }

    public void keepTicket(ServerWebExchange exchange, TenantContext tenant, Secret ticket) {
        exchange.getResponse()
                .addCookie(cookie(name("session", tenant), ticket)
                        .maxAge(SessionLimits.of(tenant.settings()).max())
                        .build());
    }

    public void dropTicket(ServerWebExchange exchange, TenantContext tenant) {
        if (ticket(exchange, tenant) != null) {
            exchange.getResponse()
                    .addCookie(cookie(name("session", tenant), new Secret(""))
                            .maxAge(0)
                            .build());
        }
    }

    /** Runs the step on a GET's query or a POST's form. A POST from another site comes without cookies, so it is first turned into a GET. */
    public Mono<ResponseEntity<String>> withCookies(
            ServerWebExchange exchange,
            TenantContext tenant,
            String path,
            Function<Parameters, Mono<ResponseEntity<String>>> step) {
        ServerHttpRequest request = exchange.getRequest();
        if (!request.getMethod().equals(HttpMethod.POST)) {
            return step.apply(Parameters.ofQuery(exchange));
        }

        return Parameters.ofForm(exchange)
                .flatMap(form ->
                        isCrossSite(exchange) ? Mono.just(sendTo(exchange, tenant, path, form)) : step.apply(form));
    }

    public static boolean isCrossSite(ServerWebExchange exchange) {
        return "cross-site".equals(exchange.getRequest().getHeaders().getFirst("Sec-Fetch-Site"));
    }

    public String pathOf(TenantContext tenant, String page) {
        return urls.path(tenant.slug()) + page;
    }

    /** Redirects to one of the tenant's own pages. */
    public ResponseEntity<String> sendTo(
            ServerWebExchange exchange, TenantContext tenant, String path, Parameters query) {
        return Pages.redirect(exchange, URI.create(pathOf(tenant, path) + "?" + query.encode()));
    }

    /** A form whose token is the tenant's keyed hash of a cookie. The cookie is kept, so that open tabs stay valid. */
    public PageForm form(ServerWebExchange exchange, TenantContext tenant, String path, Map<String, String> fields) {
        Map<String, String> hidden = new TreeMap<>(fields);
        hidden.put(CSRF_FIELD, token(tenant, seed(exchange, tenant)).value());
        return new PageForm(lookOf(exchange, tenant), pathOf(tenant, path), hidden);
    }

    public static PageStyle lookOf(ServerWebExchange exchange, TenantContext tenant) {
        Request request = exchange.getRequiredAttribute(Request.class.getName());
        return PageStyle.of(tenant, Language.of(request.language()));
    }

    /** The secret that tells this browser from others. It gets one if it has none. */
    public Secret seed(ServerWebExchange exchange, TenantContext tenant) {
        Secret seed = knownSeed(exchange, tenant);
        if (seed == null) {
            seed = secrets.secret("");
            exchange.getResponse().addCookie(cookie(name("csrf", tenant), seed).build());
        }
        return seed;
    }

    public @Nullable Secret knownSeed(ServerWebExchange exchange, TenantContext tenant) {
        return read(exchange, name("csrf", tenant));
    }

    public Mono<Parameters> ownForm(ServerWebExchange exchange, TenantContext tenant) {
        return Parameters.ofForm(exchange).doOnNext(form -> requireOwnForm(exchange, tenant, form));
    }

    /** Refuses a form that did not come from a page which this tenant showed to this browser. */
    public void requireOwnForm(ServerWebExchange exchange, TenantContext tenant, Parameters form) {
        if (!isOwnForm(exchange, tenant, form)) {
            throw FORGED;
        }
    }

    private boolean isOwnForm(ServerWebExchange exchange, TenantContext tenant, Parameters form) {
        String site = exchange.getRequest().getHeaders().getFirst("Sec-Fetch-Site");
        Secret seed = knownSeed(exchange, tenant);
        String token = form.first(CSRF_FIELD);
        return (site == null || site.equals("same-origin") || site.equals("none"))
                && seed != null
                && token != null
                && token(tenant, seed).matches(new Fingerprint(token));
    }

    private static Fingerprint token(TenantContext tenant, Secret seed) {
        return tenant.fingerprints().of(new Secret("csrf " + seed.value()));
    }

    private String name(String purpose, TenantContext tenant) {
        return (urls.isSecure() ? "__Host-" : "") + "gb_" + purpose + "_"
                + tenant.slug().value();
    }

    private ResponseCookie.ResponseCookieBuilder cookie(String name, Secret value) {
        return ResponseCookie.from(name, value.value())
                .path("/")
                .httpOnly(true)
                .secure(urls.isSecure())
                .sameSite("Lax");
    }

    public static @Nullable Secret read(ServerWebExchange exchange, String name) {
        HttpCookie cookie = exchange.getRequest().getCookies().getFirst(name);
        return cookie == null || cookie.getValue().isEmpty() ? null : new Secret(cookie.getValue());
    }
}
