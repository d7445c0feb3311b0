package dev.gatebook.oauth.oauth.authorization;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.proof.DpopVerifier;
import dev.gatebook.application.oauth.authorization.CodeRequest;
import dev.gatebook.application.oauth.authorization.PushedRequests;
import dev.gatebook.application.oauth.authorization.RedirectTarget;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.clients.client.ClientCredentialsReader;
import dev.gatebook.oauth.clients.client.TakesClient;
import dev.gatebook.oauth.clients.proof.DpopProofReader;
import dev.gatebook.oauth.shared.protocol.Parameters;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** RFC 9126. */
@RestController
class PushController {
    record PushedReply(Secret requestUri, long expiresIn) {}

    private final ClientAuthenticator authenticator;
    private final DpopVerifier dpop;
    private final DpopProofReader proofs;
    private final CodeRequestReader reader;
    private final PushedRequests pushed;

    PushController(
            ClientAuthenticator authenticator,
            DpopVerifier dpop,
            DpopProofReader proofs,
            CodeRequestReader reader,
            PushedRequests pushed) {
        this.authenticator = authenticator;
        this.dpop = dpop;
        this.proofs = proofs;
        this.reader = reader;
        this.pushed = pushed;
    }

    @PublicRoute
    @PostMapping("/oauth2/par")
    @ResponseStatus(HttpStatus.CREATED)
    @TakesClient
    @TakesCodeRequest
    Mono<PushedReply> push(RequestContext context, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .flatMap(form -> authenticator
                        .authenticate(
                                context,
                                ClientCredentialsReader.read(
                                        exchange.getRequest().getHeaders(), form))
                        .flatMap(client -> {
                            if (form.first("request_uri") != null) {
                                throw Parameters.invalid("A pushed request cannot have a request_uri.");
                            }
                            Parameters request = form.without(ClientCredentialsReader.PROOF_PARAMETERS)
                                    .with("client_id", client.id().value());
                            return dpop.keyOf(context, proofs.read(exchange.getRequest()))
                                    .map(key -> boundTo(key, request))
                                    .defaultIfEmpty(request)
                                    .flatMap(parameters -> keep(context, client, parameters));
                        }));
    }

    /** RFC 9449, section 10.1. */
    private static Parameters boundTo(Thumbprint key, Parameters request) {
        if (!key.value().equals(requireNonNullElse(request.optional("dpop_jkt"), key.value()))) {
            throw Refusal.malformed(DpopVerifier.INVALID, "The DPoP proof is not by the key that dpop_jkt names.");
        }
        return request.with("dpop_jkt", key.value());
    }

    private Mono<PushedReply> keep(RequestContext context, Client client, Parameters parameters) {
        Secret uri = pushed.newUri();
        CodeRequest request = reader.read(
                context.tenant(), RedirectTarget.of(client, parameters.required("redirect_uri")), parameters, uri);
        return pushed.push(context, request, parameters.encode())
                .thenReturn(new PushedReply(uri, PushedRequests.TO_OPEN.toSeconds()));
    }
}
