package dev.gatebook.oauth.page;

import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.tenant.Addresses;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.session.SessionLimits;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.oauth.protocol.Parameters;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;

/** A tenant's cookies in a browser. They are host-only and named by tenant, since tenants may share an origin. */
@Component
public class Browser {
    private static final String CSRF_FIELD = "csrf_token";

    private final Addresses addresses;
    private final Mint mint;

    Browser(Addresses addresses, Mint mint) {
        this.addresses = addresses;
        this.mint = mint;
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

    /** A form whose token is the tenant's keyed hash of a cookie. The cookie is kept, so that open tabs stay valid. */
    public PageForm form(ServerWebExchange exchange, TenantContext tenant, String path, Map<String, String> fields) {
        Secret seed = read(exchange, name("csrf", tenant));
        if (seed == null) {
            seed = mint.secret("");
            exchange.getResponse().addCookie(cookie(name("csrf", tenant), seed).build());
        }
        Map<String, String> hidden = new TreeMap<>(fields);
        hidden.put(CSRF_FIELD, token(tenant, seed).value());
        return new PageForm(tenant.name(), addresses.path(tenant.slug()) + path, hidden);
    }

    /** Whether the form came from a page that this tenant showed to this browser. */
    public boolean isOwnForm(ServerWebExchange exchange, TenantContext tenant, Parameters form) {
        String site = exchange.getRequest().getHeaders().getFirst("Sec-Fetch-Site");
        Secret seed = read(exchange, name("csrf", tenant));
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
        return (addresses.isSecure() ? "__Host-" : "") + "gb_" + purpose + "_"
                + tenant.slug().value();
    }

    private ResponseCookie.ResponseCookieBuilder cookie(String name, Secret value) {
        return ResponseCookie.from(name, value.value())
                .path("/")
                .httpOnly(true)
                .secure(addresses.isSecure())
                .sameSite("Lax");
    }

    private static @Nullable Secret read(ServerWebExchange exchange, String name) {
        HttpCookie cookie = exchange.getRequest().getCookies().getFirst(name);
        return cookie == null || cookie.getValue().isEmpty() ? null : new Secret(cookie.getValue());
    }
}
