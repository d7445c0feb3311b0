package dev.gatebook.bootstrap.web;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.RequestContext;
import org.springframework.web.server.ServerWebExchange;

/** What the common filters leave on an exchange. */
final class Exchanges {
    static final String REQUEST = Request.class.getName();
    static final String ARRIVED = RouteExchange.class.getName();
    static final String CONTEXT = RequestContext.class.getName();

    private Exchanges() {}

    static Request request(ServerWebExchange exchange) {
        return exchange.getRequiredAttribute(REQUEST);
    }

    /** The request as it arrived, before any filter. */
    static RouteExchange arrived(ServerWebExchange exchange) {
        return exchange.getRequiredAttribute(ARRIVED);
    }

    static RoutePath path(ServerWebExchange exchange) {
        return arrived(exchange).path();
    }
}
