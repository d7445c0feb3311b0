package dev.gatebook.bootstrap.web;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.accounts.transfer.UserFiles;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Refuses a body that is declared too long. An import is streamed, so it is also counted as it is read. */
@Component
@Order(RouteFilter.BODY_LIMIT)
class BodyLimitFilter implements RouteFilter {
    static final int MAX_BODY_BYTES = 1024 * 1024;
    static final Refusal TOO_LARGE =
            new Refusal(Refusal.Kind.TOO_LARGE, "payload_too_large", "The body is over the limit of 1 MiB.");

    @Override
    public void check(RouteExchange exchange) {
        if (exchange.http().getHeaders().getContentLength() > limitOf(exchange.path())) {
            throw tooLarge(exchange.path());
        }
    }

    @Override
    public boolean wraps(ServerHttpRequest http, RoutePath path) {
        return path.isImport();
    }

    @Override
    public Mono<Void> wrap(ServerWebExchange web, WebFilterChain rest) {
        return rest.filter(web.mutate()
                .request(counted(web.getRequest(), Exchanges.path(web)))
                .build());
    }

    static CountedBody counted(ServerHttpRequest http, RoutePath path) {
        return new CountedBody(http, limitOf(path), tooLarge(path));
    }

    private static long limitOf(RoutePath path) {
        return path.isImport() ? UserFiles.MAX_BYTES : MAX_BODY_BYTES;
    }

    private static Refusal tooLarge(RoutePath path) {
        return path.isImport() ? UserFiles.TOO_LARGE : TOO_LARGE;
    }
}
