package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.clients.client.AllowedOrigins;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.oauth.clients.client.ClientCredentialsReader;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.time.Duration;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.reactive.CorsUtils;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** CORS. Metadata is open to every origin, pages to none, and the rest to an application's {@code allowed_origins}. Only the mobile surface's cookies cross. */
@Component
@Order(RouteFilter.CROSS_ORIGIN)
class CrossOriginFilter implements RouteFilter {
    private static final List<String> SENT = List.of(
            "Authorization",
            "Content-Type",
            "DPoP",
            "Idempotency-Key",
            "X-Min-Position",
            "X-Request-ID",
            "X-Session-Id",
            "X-Device-Id",
            "X-Tenant-ID",
            "tenant-id");
    private static final List<String> READ =
            List.of("Idempotent-Replayed", "Retry-After", "WWW-Authenticate", "X-Ledger-Position", "X-Request-ID");
    private static final List<HttpMethod> METHODS =
            List.of(HttpMethod.GET, HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH, HttpMethod.DELETE);

    private final AllowedOrigins origins;
    private final TenantResolution resolution;
    private final Tenants tenants;
    private final RequestCredentialsReader credentialsReader;

    CrossOriginFilter(
            AllowedOrigins origins,
            TenantResolution resolution,
            Tenants tenants,
            RequestCredentialsReader credentialsReader) {
        this.origins = origins;
        this.resolution = resolution;
        this.tenants = tenants;
        this.credentialsReader = credentialsReader;
    }

    @Override
    public boolean wraps(ServerHttpRequest http, RoutePath path) {
        return http.getHeaders().getOrigin() != null;
    }

    @Override
    public Mono<Void> wrap(ServerWebExchange exchange, WebFilterChain chain) {
        String origin = requireNonNull(exchange.getRequest().getHeaders().getOrigin());
        ServerHttpResponse response = exchange.getResponse();
        boolean preflight = CorsUtils.isPreFlightRequest(exchange.getRequest());
        // By the time of the answer, the request has shown which application it is from.
        response.beforeCommit(() -> allowed(exchange, new WebOrigin(origin))
                .onErrorComplete()
                .doOnNext(allowed -> {
                    allow(response.getHeaders(), allowed, preflight);
                    if (Exchanges.path(exchange).setsMobileCookies()) {
                        response.getHeaders().setAccessControlAllowCredentials(true);
                    }
                })
                .then());
        response.getHeaders().add(HttpHeaders.VARY, HttpHeaders.ORIGIN);
        if (preflight) {
            response.setStatusCode(HttpStatus.NO_CONTENT);
            return response.setComplete();
        }
        return chain.filter(exchange);
    }

    private Mono<String> allowed(ServerWebExchange exchange, WebOrigin origin) {
        RoutePath path = Exchanges.path(exchange);
        if (path.isMetadata() || path.isPage()) {
            return path.isMetadata() ? Mono.just("*") : Mono.empty();
        }
        RequestContext context = exchange.getAttribute(Exchanges.CONTEXT);
        List<String> names = credentialsReader.tenantNames(exchange.getRequest(), path);
        Mono<TenantContext> tenant = context == null ? resolution.namedOrDefault(names) : Mono.just(context.tenant());
        Mono<ApplicationId> application = context == null ? Mono.empty() : applicationOf(exchange, path, context);
        Mono<Boolean> allowed = path.surface() == Surface.EMBEDDED
                ? tenant.map(known -> origins.allowEmbedded(known, origin))
                : tenant.zipWith(application.singleOptional())
                        .flatMap(known ->
                                origins.allow(known.getT1(), known.getT2().orElse(null), origin));
        // At the public URL only the request itself, with its headers, will say which tenant it is for.
        boolean open = names.isEmpty() && !path.isProtocol() && (context == null || path.namesTenantInside());
        return allowed.flatMap(yes -> yes || !open ? Mono.just(yes) : tenants.anyAllows(origin))
                .mapNotNull(yes -> yes ? origin.value() : null);
    }

    private static Mono<ApplicationId> applicationOf(
            ServerWebExchange exchange, RoutePath path, RequestContext context) {
        if (context.caller().application() != null || !path.isProtocol()) {
            return Mono.justOrEmpty(context.caller().application());
        }
        return Mono.defer(() -> Parameters.ofForm(exchange))
                .map(form -> ClientCredentialsReader.read(exchange.getRequest().getHeaders(), form)
                        .clientId())
                .onErrorComplete();
    }

    private static void allow(HttpHeaders headers, String origin, boolean preflight) {
        headers.setAccessControlAllowOrigin(origin);
        if (preflight) {
            headers.setAccessControlAllowMethods(METHODS);
            headers.setAccessControlAllowHeaders(SENT);
            headers.setAccessControlMaxAge(Duration.ofMinutes(10));
        } else {
            headers.setAccessControlExposeHeaders(READ);
        }
    }
}
