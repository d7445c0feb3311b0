package dev.gatebook.bootstrap.web;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.accounts.transfer.UserFiles;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Gives each request its id and its common headers, and takes the tenant's prefix off its path. */
@Component
@Order(0)
class RequestFilter implements WebFilter {
    static final int MAX_BODY_BYTES = 1024 * 1024;
    static final Refusal TOO_LARGE =
            new Refusal(Refusal.Kind.TOO_LARGE, "payload_too_large", "The body is over the limit of 1 MiB.");

    private static final Pattern REQUEST_ID = Pattern.compile("[A-Za-z0-9._:=+/-]{1,128}");
    private static final Pattern TENANT_LAST =
            Pattern.compile("(/\\.well-known/(?:oauth-authorization-server|openid-configuration))(/t/[a-z0-9-]+)");
    private static final int MAX_USER_AGENT = 512;

    private final ServerConfig config;
    private final IdGenerator ids;

    RequestFilter(ServerConfig config, IdGenerator ids) {
        this.config = config;
        this.ids = ids;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ServerHttpRequest http = withTenantFirst(exchange.getRequest());
        Request request = describe(http);
        exchange.getAttributes().put(Exchanges.REQUEST, request);
        exchange.getResponse().beforeCommit(() -> {
            stamp(exchange.getResponse().getHeaders(), request);
            return Mono.empty();
        });
        RoutePath path = RoutePath.of(http, config.urls());
        if (http.getHeaders().getContentLength() > limitOf(path)) {
            return Mono.error(tooLarge(path));
        }
        String slug = path.slug();
        ServerHttpRequest routed =
                slug == null ? http : http.mutate().contextPath("/t/" + slug).build();
        Mono<Void> handled = chain.filter(
                slug == null && !path.isImport()
                        ? exchange
                        : exchange.mutate()
                                .request(path.isImport() ? counted(routed, path) : routed)
                                .build());
        String position = http.getHeaders().getFirst("X-Min-Position");
        return position == null ? handled : handled.contextWrite(Freshness.atLeast(position));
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

    /** RFC 8414, section 3.1, puts the issuer's path after the well-known name. */
    private static ServerHttpRequest withTenantFirst(ServerHttpRequest http) {
        Matcher parts = TENANT_LAST.matcher(http.getPath().value());
        return parts.matches()
                ? http.mutate().path(parts.group(2) + parts.group(1)).build()
                : http;
    }

    Request describe(ServerHttpRequest http) {
        String id = http.getHeaders().getFirst("X-Request-ID");
        String agent = http.getHeaders().getFirst(HttpHeaders.USER_AGENT);
        InetAddress address = ClientAddress.of(http, config.trustedProxies());
        return new Request(
                id != null && REQUEST_ID.matcher(id).matches() ? id : ids.next("req_"),
                new Request.Sender(
                        address == null ? null : NetUtil.toAddressString(address),
                        agent == null ? null : agent.substring(0, Math.min(agent.length(), MAX_USER_AGENT)),
                        null),
                address == null ? null : ClientAddress.networkOf(address),
                new Request.Named(
                        http.getHeaders().getFirst("X-Session-Id"),
                        http.getHeaders().getFirst("X-Device-Id")),
                http.getHeaders().getFirst(HttpHeaders.ACCEPT_LANGUAGE));
    }

    static void stamp(HttpHeaders headers, Request request) {
        headers.set("X-Request-ID", request.id());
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
