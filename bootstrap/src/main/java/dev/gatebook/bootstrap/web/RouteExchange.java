package dev.gatebook.bootstrap.web;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.RequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;

/**
 * A request as the filters see it, whichever dispatcher carries it.
 *
 * @param web null unless WebFlux carries it
 * @param context the tenant and the caller. A request from the network has none until it is authorized, and a call from
 *     the console starts with that of its page.
 */
record RouteExchange(
        ServerHttpRequest http,
        RoutePath path,
        Request request,
        @Nullable ServerWebExchange web,
        @Nullable RequestContext context) {

    RouteExchange withWeb(ServerWebExchange current) {
        return new RouteExchange(current.getRequest(), path, request, current, context);
    }

    RouteExchange withContext(RequestContext authorized) {
        return new RouteExchange(http, path, request, web, authorized);
    }
}
