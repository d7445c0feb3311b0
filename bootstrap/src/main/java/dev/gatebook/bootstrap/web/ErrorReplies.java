package dev.gatebook.bootstrap.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.application.clients.proof.DpopVerifier;
import dev.gatebook.application.oauth.admission.RequestAuthenticator;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.shared.protocol.OAuthErrors;
import dev.gatebook.rest.inbound.accounts.banking.BankingErrors;
import dev.gatebook.rest.inbound.accounts.embedded.EmbeddedErrors;
import dev.gatebook.rest.inbound.accounts.mobile.MobileError;
import dev.gatebook.rest.inbound.accounts.portal.PortalErrors;
import dev.gatebook.rest.inbound.shared.envelope.ManagementError;
import java.time.Clock;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;
import reactor.netty.channel.AbortedException;
import reactor.netty.http.server.HttpServerResponse;
import tools.jackson.databind.json.JsonMapper;

/** Answers every failure in the error body of the request's surface. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class ErrorReplies implements WebExceptionHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorReplies.class);
    private static final Set<String> CHALLENGED = Set.of("invalid_token", "insufficient_scope", DpopVerifier.INVALID);
    private static final Refusal FAULT = new Refusal(
            Refusal.Kind.INTERNAL,
            "internal_error",
            "Something went wrong on the server. Its log has the details under this request's id.");

    private final PublicUrls urls;
    private final JsonMapper json;
    private final Clock clock;

    ErrorReplies(PublicUrls urls, JsonMapper json, Clock clock) {
        this.urls = urls;
        this.json = json;
        this.clock = clock;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
        ServerHttpResponse response = exchange.getResponse();
        if (response.isCommitted() || failure instanceof AbortedException) {
            // Ending the body properly would let half a download pass for a whole one.
            HttpServerResponse wire = ServerHttpResponseDecorator.getNativeResponse(response);
            wire.withConnection(connection -> connection.dispose());
            return Mono.empty();
        }
        ResponseEntity<String> reply = answer(exchange.getRequest(), Exchanges.request(exchange), failure);
        response.getHeaders().putAll(reply.getHeaders());
        response.setStatusCode(reply.getStatusCode());
        return response.writeWith(Mono.just(
                response.bufferFactory().wrap(requireNonNull(reply.getBody()).getBytes(UTF_8))));
    }

    ResponseEntity<String> answer(ServerHttpRequest http, Request request, Throwable failure) {
        Refusal refusal = Refusals.explain(failure).orElseGet(() -> {
            LOG.atError()
                    .addKeyValue("request_id", request.id())
                    .setCause(failure)
                    .log("Request {} failed", request.id());
            return FAULT;
        });
        ResponseEntity<String> reply = reply(RoutePath.of(http, urls), refusal, request);
        HttpHeaders headers = new HttpHeaders();
        if (failure instanceof ErrorResponse framework) {
            headers.putAll(framework.getHeaders());
        }
        advise(headers, refusal, RequestCredentialsReader.usesDpop(http) ? "DPoP" : "Bearer");
        headers.putAll(reply.getHeaders());
        return new ResponseEntity<>(reply.getBody(), headers, reply.getStatusCode());
    }

    private ResponseEntity<String> reply(RoutePath path, Refusal refusal, Request request) {
        String requestId = request.id();
        if (path.isPage()) {
            return Pages.problem(refusal, request);
        }
        if (path.isProtocol()) {
            return OAuthErrors.reply(refusal);
        }
        if (path.surface() == Surface.MOBILE) {
            return asJson(MobileError.statusOf(refusal), MobileError.of(refusal));
        }
        if (path.surface() == Surface.PORTAL) {
            PortalErrors.Reply reply = PortalErrors.of(path.route(), refusal);
            return asJson(reply.status(), reply.body());
        }
        if (path.surface() == Surface.BANKING) {
            BankingErrors.Reply reply = BankingErrors.of(path.route(), refusal, requestId, clock.instant());
            return asJson(reply.status(), reply.body());
        }
        Refusal named = path.surface() == Surface.EMBEDDED ? EmbeddedErrors.rename(refusal) : refusal;
        return asJson(named.kind().status(), ManagementError.of(named, requestId));
    }

    private ResponseEntity<String> asJson(int status, Object body) {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_JSON)
                .body(json.writeValueAsString(body));
    }

    private static void advise(HttpHeaders headers, Refusal refusal, String scheme) {
        // RFC 6750, section 3, and RFC 9449, section 7.1.
        if (refusal.code().equals(RequestAuthenticator.NO_CREDENTIAL)) {
            headers.set(HttpHeaders.WWW_AUTHENTICATE, scheme);
        } else if (CHALLENGED.contains(refusal.code()) && refusal.kind() != Refusal.Kind.MALFORMED) {
            headers.set(HttpHeaders.WWW_AUTHENTICATE, scheme + " error=\"" + refusal.code() + "\"");
        }
        if (refusal.retryAfter() != null) {
            headers.set(HttpHeaders.RETRY_AFTER, refusal.retryAfter());
        }
    }
}
