package dev.gatebook.bootstrap.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.idempotency.Idempotency;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Keeps and replays the answers to a POST with an {@code Idempotency-Key}. */
@Component
@Order(RouteFilter.IDEMPOTENCY)
class IdempotencyFilter implements RouteFilter {
    private static final String HEADER = "Idempotency-Key";
    private static final String USE = Idempotency.Use.class.getName();
    private static final Refusal REPEATED = Refusal.conflict("idempotent_replay", "This request was answered before.");

    private final Idempotency idempotency;

    IdempotencyFilter(Idempotency idempotency) {
        this.idempotency = idempotency;
    }

    /** Fails for a repeat, so that its handler does not run. */
    @Override
    public Mono<RouteExchange> admit(RouteExchange exchange, Method route) {
        RoutePath path = exchange.path();
        String key = keyOf(exchange.http(), path);
        if (key == null
                || path.isProtocol()
                || route.isAnnotationPresent(PublicRoute.class)
                || route.isAnnotationPresent(GivesTokens.class)) {
            return Mono.just(exchange);
        }
        ServerWebExchange web = requireNonNull(exchange.web());
        String operation = path.route() + "?" + exchange.http().getURI().getRawQuery() + " "
                + exchange.request().named().sessionId();
        return idempotency
                .begin(requireNonNull(exchange.context()), operation, key)
                .doOnNext(use -> web.getAttributes().put(USE, use))
                .flatMap(use -> use.earlier() == null ? Mono.empty() : Mono.error(REPEATED))
                .thenReturn(exchange);
    }

    @Override
    public boolean wraps(ServerHttpRequest http, RoutePath path) {
        return keyOf(http, path) != null;
    }

    @Override
    public Mono<Void> wrap(ServerWebExchange exchange, WebFilterChain chain) {
        CountedBody body = BodyLimitFilter.counted(exchange.getRequest(), Exchanges.path(exchange));
        Recorder response = new Recorder(exchange, body);
        Mono<Void> handled = chain.filter(
                        exchange.mutate().request(body).response(response).build())
                .then(Mono.defer(() -> response.keep("")))
                .onErrorResume(failure -> afterFailure(exchange, body, response, failure));
        // A client that gives up is the one that will ask again, so its request runs to the end.
        return Mono.deferContextual(
                context -> Mono.fromFuture(handled.contextWrite(context).toFuture(), true));
    }

    private Mono<Void> afterFailure(
            ServerWebExchange exchange, CountedBody body, Recorder recorder, Throwable failure) {
        Idempotency.Use use = exchange.getAttribute(USE);
        if (use != null && use.earlier() != null) {
            return body.digest().flatMap(digest -> replay(exchange, idempotency.replay(use, digest)));
        }
        boolean refused = Refusals.explain(failure)
                .filter(refusal -> !Refusal.isOutage(refusal))
                .isPresent();
        return (use != null
                                && !recorder.kept.get()
                                && (refused
                                        || !use.context()
                                                .request()
                                                .report()
                                                .effects()
                                                .mayHaveHappened())
                        ? idempotency.release(use).onErrorComplete()
                        : Mono.<Void>empty())
                .then(Mono.error(failure));
    }

    private static Mono<Void> replay(ServerWebExchange exchange, Idempotency.Reply reply) {
        ServerHttpResponse response = exchange.getResponse();
        response.setRawStatusCode(reply.status());
        response.getHeaders().set("Idempotent-Replayed", "true");
        Optional.ofNullable(reply.ledgerPosition())
                .ifPresent(Exchanges.request(exchange).report().ledgerPosition()::set);
        if (reply.contentType() == null) {
            return response.setComplete();
        }
        response.getHeaders().set(HttpHeaders.CONTENT_TYPE, reply.contentType());
        return response.writeWith(
                Mono.just(response.bufferFactory().wrap(reply.body().getBytes(UTF_8))));
    }

    /** On the banking surface a request's own id serves as its key. */
    private static @Nullable String keyOf(ServerHttpRequest request, RoutePath path) {
        if (!request.getMethod().equals(HttpMethod.POST)) {
            return null;
        }
        String key = request.getHeaders().getFirst(HEADER);
        String id = request.getHeaders().getFirst(RequestReader.ID_HEADER);
        return key == null && id != null && path.surface() == Surface.BANKING ? id : key;
    }

    /** Stores the answer before the client gets it. */
    private final class Recorder extends ServerHttpResponseDecorator {
        final AtomicBoolean kept = new AtomicBoolean();

        private final ServerWebExchange exchange;
        private final CountedBody request;

        Recorder(ServerWebExchange exchange, CountedBody request) {
            super(exchange.getResponse());
            this.exchange = exchange;
            this.request = request;
        }

        @Override
        public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
            return DataBufferUtils.join(body).flatMap(whole -> {
                String text = whole.toString(UTF_8);
                DataBufferUtils.release(whole);
                return keep(text)
                        .then(Mono.defer(
                                () -> super.writeWith(Mono.just(bufferFactory().wrap(text.getBytes(UTF_8))))));
            });
        }

        /** If it cannot be stored, the answer is still true. */
        Mono<Void> keep(String text) {
            Idempotency.Use use = exchange.getAttribute(USE);
            if (use == null || kept.getAndSet(true)) {
                return Mono.empty();
            }
            Idempotency.Reply reply = new Idempotency.Reply(
                    requireNonNullElse(getStatusCode(), HttpStatus.OK).value(),
                    getHeaders().getFirst(HttpHeaders.CONTENT_TYPE),
                    text,
                    use.context().request().report().ledgerPosition().get());
            return request.digest()
                    .flatMap(digest -> idempotency.finish(use, digest, reply))
                    .onErrorComplete();
        }
    }
}
