package dev.gatebook.bootstrap.web;

import dev.gatebook.application.shared.ledger.Request;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Sets the headers that every reply has. */
@Component
@Order(RouteFilter.REPLY_HEADERS)
class ReplyHeadersFilter implements RouteFilter {
    @Override
    public void addHeaders(RouteExchange exchange, HttpHeaders headers) {
        Request request = exchange.request();
        headers.set(RequestReader.ID_HEADER, request.id());
        headers.set("X-Content-Type-Options", "nosniff");
        if (headers.getCacheControl() == null) {
            headers.setCacheControl("no-store");
        }
        String position = request.report().ledgerPosition().get();
        if (position != null) {
            headers.set("X-Ledger-Position", position);
        }
    }
}
