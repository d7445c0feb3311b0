package dev.gatebook.bootstrap.web;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Runs the chain of filters for WebFlux, and takes the tenant's prefix off a request's path. */
@Component
class WebFluxRoutes implements WebFilter {
    private static final Pattern TENANT_LAST =
            Pattern.compile("(/\\.well-known/(?:oauth-authorization-server|openid-configuration))(/t/[a-z0-9-]+)");

    private final RequestReader requests;
    private final RouteFilterChain filters;
    private final PublicUrls urls;

    WebFluxRoutes(RequestReader requests, RouteFilterChain filters, PublicUrls urls) {
        this.requests = requests;
        this.filters = filters;
        this.urls = urls;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange web, WebFilterChain handling) {
        ServerHttpRequest http = urls.baseDomain() == null ? withTenantFirst(web.getRequest()) : web.getRequest();
        Request request = requests.describe(http);
        web.getAttributes().put(Exchanges.REQUEST, request);
        RoutePath path = RoutePath.of(http, urls);
        RouteExchange exchange = new RouteExchange(http, path, request, web, null);
        web.getAttributes().put(Exchanges.ARRIVED, exchange);
        web.getResponse().beforeCommit(() -> {
            filters.addHeaders(exchange, web.getResponse().getHeaders());
            return Mono.empty();
        });
        filters.check(exchange);
        return filters.wrap(exchange, handling)
                .filter(
                        path.slug() == null
                                ? web
                                : web.mutate()
                                        .request(http.mutate()
                                                .contextPath("/t/" + path.slug())
                                                .build())
                                        .build());
    }

    /** WebFlux knows the route only inside its look-up, which calls this. */
    Mono<HandlerMethod> admit(ServerWebExchange web, HandlerMethod route) {
        return filters.admit(Exchanges.arrived(web).withWeb(web), route.getMethod())
                .map(admitted -> route);
    }

    /** RFC 8414, section 3.1, puts the issuer's path after the well-known name. */
    private static ServerHttpRequest withTenantFirst(ServerHttpRequest http) {
        Matcher parts = TENANT_LAST.matcher(http.getPath().value());
        return parts.matches()
                ? http.mutate().path(parts.group(2) + parts.group(1)).build()
                : http;
    }
}
