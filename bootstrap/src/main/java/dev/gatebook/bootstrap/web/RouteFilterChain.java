package dev.gatebook.bootstrap.web;

import java.lang.reflect.Method;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * The one chain of filters. {@link WebFluxRoutes}, {@link ExpressRoutes} and {@link InProcessRoutes} all run it, and a
 * failure that reaches a client is answered by {@link ErrorReplies}. A call from the console has no body or reply on
 * the network, so it runs {@link #checkAndAdmit} inside the other stages of its page's request.
 */
@Component
class RouteFilterChain {

    private final List<RouteFilter> filters;

    RouteFilterChain(List<RouteFilter> filters) {
        this.filters = List.copyOf(filters);
    }

    void check(RouteExchange exchange) {
        for (RouteFilter filter : filters) {
            filter.check(exchange);
        }
    }

    boolean wraps(ServerHttpRequest http, RoutePath path) {
        for (RouteFilter filter : filters) {
            if (filter.wraps(http, path)) {
                return true;
            }
        }
        return false;
    }

    /** The first filter is the outermost. */
    WebFilterChain wrap(RouteExchange exchange, WebFilterChain handling) {
        WebFilterChain wrapped = handling;
        for (int index = filters.size() - 1; index >= 0; index--) {
            RouteFilter filter = filters.get(index);
            WebFilterChain rest = wrapped;
            if (filter.wraps(exchange.http(), exchange.path())) {
                wrapped = web -> Mono.defer(() -> filter.wrap(web, rest));
            }
        }
        return wrapped;
    }

    /** A filter that gives no answer has not admitted the request. */
    Mono<RouteExchange> admit(RouteExchange exchange, Method route) {
        Mono<RouteExchange> admitted = Mono.just(exchange);
        for (RouteFilter filter : filters) {
            admitted = admitted.flatMap(current -> filter.admit(current, route));
        }
        return admitted.single();
    }

    /** For a dispatcher that knows the route from the start. */
    Mono<RouteExchange> checkAndAdmit(RouteExchange exchange, Method route) {
        check(exchange);
        return admit(exchange, route);
    }

    void addHeaders(RouteExchange exchange, HttpHeaders reply) {
        for (RouteFilter filter : filters) {
            filter.addHeaders(exchange, reply);
        }
    }
}
