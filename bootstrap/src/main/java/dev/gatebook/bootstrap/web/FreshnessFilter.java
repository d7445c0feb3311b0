package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Freshness;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Makes a request that names a ledger position see the write at that position. */
@Component
@Order(RouteFilter.FRESHNESS)
class FreshnessFilter implements RouteFilter {
    private static final String HEADER = "X-Min-Position";

    @Override
    public boolean wraps(ServerHttpRequest http, RoutePath path) {
        return http.getHeaders().containsHeader(HEADER);
    }

    @Override
    public Mono<Void> wrap(ServerWebExchange web, WebFilterChain rest) {
        String position = requireNonNull(web.getRequest().getHeaders().getFirst(HEADER));
        return Mono.defer(() -> rest.filter(web)).contextWrite(Freshness.atLeast(position));
    }
}
