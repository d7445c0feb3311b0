package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.oauth.admission.RequestCredentials;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.clients.proof.DpopProofReader;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Reads what a request presents. */
@Component
class RequestCredentialsReader {
    private static final String BEARER = "Bearer ";
    private static final String DPOP = "DPoP ";

    private final PublicUrls urls;
    private final DpopProofReader proofs;

    RequestCredentialsReader(PublicUrls urls, DpopProofReader proofs) {
        this.urls = urls;
        this.proofs = proofs;
    }

    RequestCredentials of(ServerHttpRequest request, Request described, RoutePath path) {
        String header = requireNonNullElse(request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION), "");
        boolean bound = usesDpop(request);
        boolean present = bound || StringUtils.startsWithIgnoreCase(header, BEARER);
        return new RequestCredentials(
                described,
                tenantNames(request, path),
                present ? new Secret(header.substring(header.indexOf(' ')).strip()) : null,
                bound ? proofs.read(request) : null);
    }

    /** A protocol endpoint also takes its token in a posted form (RFC 6750, section 2.2). */
    Mono<RequestCredentials> withFormToken(ServerWebExchange exchange, RequestCredentials credentials) {
        ServerHttpRequest request = exchange.getRequest();
        if (!request.getMethod().equals(HttpMethod.POST)
                || !MediaType.APPLICATION_FORM_URLENCODED.equalsTypeAndSubtype(
                        request.getHeaders().getContentType())) {
            return Mono.just(credentials);
        }
        return Parameters.ofForm(exchange)
                .mapNotNull(form -> form.optional("access_token"))
                .map(token -> {
                    if (credentials.bearer() != null) {
                        throw Parameters.invalid("The access token must be sent in one way only.");
                    }
                    return new RequestCredentials(
                            credentials.request(), credentials.tenantNames(), new Secret(token), null);
                })
                .defaultIfEmpty(credentials);
    }

    List<String> tenantNames(ServerHttpRequest request, RoutePath path) {
        String host = urls.baseDomain() == null ? null : request.getURI().getHost();
        List<String> names = new ArrayList<>();
        names.add(host == null ? null : urls.slugOfHost(host));
        names.add(path.slug());
        names.addAll(request.getHeaders().getOrEmpty("X-Tenant-ID"));
        names.addAll(request.getHeaders().getOrEmpty("tenant-id"));
        names.removeIf(name -> name == null || name.isEmpty());
        return names;
    }

    static boolean usesDpop(ServerHttpRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION), DPOP);
    }
}
