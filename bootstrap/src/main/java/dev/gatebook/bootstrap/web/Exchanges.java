package dev.gatebook.bootstrap.web;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.RequestContext;
import org.springframework.web.server.ServerWebExchange;

/** What the common filters leave on an exchange. */
final class Exchanges {
    static final String REQUEST = Request.class.getName();
    static final String CALL = RequestContext.class.getName();

    private Exchanges() {}

    static Request request(ServerWebExchange exchange) {
        return exchange.getRequiredAttribute(REQUEST);
    }
}
