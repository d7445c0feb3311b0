package dev.gatebook.bootstrap.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.application.tenancy.access.ExpressRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.oauth.shared.protocol.FormPost;
import dev.gatebook.oauth.shared.protocol.Parameters;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.EmptyHttpHeaders;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import java.lang.reflect.Method;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.support.Netty4HeadersAdapter;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import reactor.core.publisher.Mono;
import reactor.netty.NettyPipeline;
import reactor.netty.http.server.HttpServer;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/**
 * Answers ordinary requests to {@link ExpressRoute} routes without WebFlux, whose dispatch costs several times what a
 * permission check does. They pass the same filters and reach the same controller. Anything unusual is left to WebFlux. So is a refusal
 * outside the protocol endpoints, since only WebFlux can say what is wrong with a JSON body.
 */
@Component
class ExpressRoutes implements NettyServerCustomizer {
    private static final int MAX_BODY_BYTES = 128 * 1024;
    /** A DPoP proof works once, so its request could not be run again. The others change how the body arrives. */
    private static final List<String> FOR_WEBFLUX = List.of("DPoP", "Expect", "Transfer-Encoding");

    private static final Set<String> JSON =
            Set.of("application/json", "application/json; charset=utf-8", "application/json;charset=utf-8");
    private static final Set<String> FORM = Set.of(
            "application/x-www-form-urlencoded",
            "application/x-www-form-urlencoded; charset=utf-8",
            "application/x-www-form-urlencoded;charset=utf-8");
    private static final FormReader FORMS = new FormReader();
    private static final Set<String> ACCEPTS_JSON =
            Set.of("*/*", "application/json", "application/json, text/plain, */*");
    private static final Pattern HOST = Pattern.compile("([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+])(:[0-9]{1,5})?");

    /** One that takes no body is a GET. One that takes a form has no reader of JSON. */
    private record Route(
            Object controller,
            Method method,
            HttpMethod verb,
            Set<String> mediaTypes,
            @Nullable ObjectReader body) {}

    /** Where a connection's requests go. It is worked out once for all that name the same place. */
    record Target(String host, String text, URI uri, RoutePath path, Route route) {}

    private final Supplier<Map<String, Route>> routes;
    private final RequestReader requests;
    private final RouteFilterChain filters;
    private final JsonMapper json;
    private final PublicUrls urls;
    private final ExpressDrain drain;
    private final ErrorReplies errors;

    ExpressRoutes(
            ObjectProvider<RequestMappingHandlerMapping> mapping,
            RequestReader requests,
            RouteFilterChain filters,
            JsonMapper json,
            PublicUrls urls,
            ErrorReplies errors,
            ExpressDrain drain) {
        this.errors = errors;
        this.drain = drain;
        this.routes = SingletonSupplier.of(() -> routesOf(mapping.getObject(), json));
        this.requests = requests;
        this.filters = filters;
        this.json = json;
        this.urls = urls;
    }

    @Override
    public HttpServer apply(HttpServer server) {
        return server.doOnChannelInit((observer, channel, address) ->
                channel.pipeline().addBefore(NettyPipeline.HttpTrafficHandler, "express", new ExpressLane(this)));
    }

    /** Null if the request is for WebFlux. */
    @Nullable
    Target targetOf(HttpRequest head, @Nullable Target last) {

        String text = head.uri();
        String host = head.headers().get(HttpHeaderNames.HOST, "");
        Target target = last != null && last.text().equals(text) && last.host().equals(host) ? last : find(host, text);
        return target != null && isOrdinary(head, target.route()) ? target : null;
    }

    /** Empty if the request is for WebFlux after all. */
    Mono<FullHttpResponse> answer(Target target, HttpRequest head, byte[] body, InetSocketAddress peer) {
        return drain.counted(() -> {
            ServerHttpRequest http = new RequestHead(
                    target.route().verb(),
                    target.uri(),
                    new HttpHeaders(new Netty4HeadersAdapter(head.headers())),
                    body,
                    peer);
            if (filters.wraps(http, target.path())) {
                return Mono.empty();
            }
            RouteExchange exchange = new RouteExchange(http, target.path(), requests.describe(http), null, null);
            DefaultHttpHeaders headers = new DefaultHttpHeaders();
            HttpHeaders replyHeaders = new HttpHeaders(new Netty4HeadersAdapter(headers));
            return Mono.defer(
                            () -> filters.checkAndAdmit(exchange, target.route().method()))
                    .flatMap(admitted ->
                            invoke(target.route(), requireNonNull(admitted.context()), http, body, replyHeaders))
                    .single()
                    .map(result -> {
                        byte[] text = json.writeValueAsBytes(result);
                        headers.set(HttpHeaderNames.CONTENT_TYPE, HttpHeaderValues.APPLICATION_JSON);
                        return reply(HttpResponseStatus.OK, headers, text, exchange);
                    })
                    .onErrorResume(failure -> {
                        if (!target.path().isProtocol()) {
                            return Mono.empty();
                        }
                        ResponseEntity<String> refusal = errors.answer(http, exchange.request(), failure);
                        replyHeaders.putAll(refusal.getHeaders());
                        return Mono.just(reply(
                                HttpResponseStatus.valueOf(
                                        refusal.getStatusCode().value()),
                                headers,
                                requireNonNull(refusal.getBody()).getBytes(UTF_8),
                                exchange));
                    });
        });
    }

    private static Mono<?> invoke(
            Route route, RequestContext context, ServerHttpRequest http, byte[] body, HttpHeaders replyHeaders) {
        Object[] arguments = route.mediaTypes().isEmpty()
                ? new Object[] {context}
                : new Object[] {
                    context,
                    route.body() != null
                            ? requireNonNull(route.body().readValue(body))
                            : new FormPost(
                                    http, Parameters.ofForm(http.getHeaders(), FORMS.fieldsOf(http)), replyHeaders)
                };
        return (Mono<?>) requireNonNull(ReflectionUtils.invokeMethod(route.method(), route.controller(), arguments));
    }

    private @Nullable Target find(String host, String text) {
        if (routes.get().keySet().stream().noneMatch(text::endsWith)
                || !text.startsWith("/")
                || !HOST.matcher(host).matches()) {
            return null;
        }
        try {
            URI uri = new URI("http://" + host + text);
            RoutePath path =
                    RoutePath.of(new RequestHead(HttpMethod.GET, uri, HttpHeaders.EMPTY, new byte[0], null), urls);
            Route route = routes.get().get(path.route());
            return route == null || uri.getHost() == null ? null : new Target(host, text, uri, path, route);
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            return null;
        }
    }

    private static boolean isOrdinary(HttpRequest head, Route route) {
        for (String name : FOR_WEBFLUX) {
            if (head.headers().contains(name)) {
                return false;
            }
        }
        return head.decoderResult().isSuccess()
                && head.protocolVersion().equals(HttpVersion.HTTP_1_1)
                && HttpUtil.isKeepAlive(head)
                && head.method().name().equals(route.verb().name())
                && (route.mediaTypes().isEmpty()
                        ? HttpUtil.getContentLength(head, 0L) == 0
                        : HttpUtil.getContentLength(head, Long.MAX_VALUE) <= MAX_BODY_BYTES
                                && route.mediaTypes()
                                        .contains(head.headers()
                                                .get(HttpHeaderNames.CONTENT_TYPE, "")
                                                .toLowerCase(Locale.ROOT)))
                && ACCEPTS_JSON.contains(head.headers().get(HttpHeaderNames.ACCEPT, "*/*"));
    }

    private FullHttpResponse reply(
            HttpResponseStatus status, DefaultHttpHeaders headers, byte[] body, RouteExchange exchange) {
        headers.setInt(HttpHeaderNames.CONTENT_LENGTH, body.length);
        filters.addHeaders(exchange, new HttpHeaders(new Netty4HeadersAdapter(headers)));
        return new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(body), headers, EmptyHttpHeaders.INSTANCE);
    }

    private static Map<String, Route> routesOf(RequestMappingHandlerMapping mapping, JsonMapper json) {
        Map<String, Route> routes = new HashMap<>();
        mapping.getHandlerMethods().forEach((info, handler) -> {
            if (handler.hasMethodAnnotation(ExpressRoute.class)) {
                Method method = handler.getMethod();
                ReflectionUtils.makeAccessible(method);
                Object controller = handler.createWithResolvedBean().getBean();
                Class<?>[] takes = method.getParameterTypes();
                Route route = takes.length == 1
                        ? new Route(controller, method, HttpMethod.GET, Set.of(), null)
                        : takes[1] == FormPost.class
                                ? new Route(controller, method, HttpMethod.POST, FORM, null)
                                : new Route(controller, method, HttpMethod.POST, JSON, json.readerFor(takes[1]));
                info.getDirectPaths().forEach(path -> routes.put(path, route));
            }
        });
        return routes;
    }
}
