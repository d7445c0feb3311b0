package dev.gatebook.bootstrap.web;

import java.lang.reflect.Method;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * A rule for every request. Each bean of this type is part of {@link RouteFilterChain}, at the place that its
 * {@code @Order} gives. It overrides the stages that it needs, which run in the order of the methods here.
 *
 * <p>The express lane hands some refused requests to WebFlux, so a stage may see one request twice.
 */
interface RouteFilter {

    int REPLY_HEADERS = 0;
    int BODY_LIMIT = 10;
    int FRESHNESS = 20;
    int CROSS_ORIGIN = 30;
    int AUTHORIZATION = 40;
    int IDEMPOTENCY = 50;

    /** Runs before the route is looked up, and throws a refusal to stop the request. */
    default void check(RouteExchange exchange) {}

    /** Whether this request needs {@link #wrap}. The express lane leaves such a request to WebFlux. */
    default boolean wraps(ServerHttpRequest http, RoutePath path) {
        return false;
    }

    /** Surrounds the rest of the handling, to replace the body or the reply. */
    default Mono<Void> wrap(ServerWebExchange web, WebFilterChain rest) {
        return rest.filter(web);
    }

    /** Runs once the route is known and before its handler, and fails to stop the request. */
    default Mono<RouteExchange> admit(RouteExchange exchange, Method route) {
        return Mono.just(exchange);
    }

    /** Runs just before any reply is sent, including a refusal. */
    default void addHeaders(RouteExchange exchange, HttpHeaders reply) {}
}
