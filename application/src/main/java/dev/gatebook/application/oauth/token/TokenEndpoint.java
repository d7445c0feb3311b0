package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.client.ClientCredentials;
import dev.gatebook.application.clients.proof.DpopProof;
import dev.gatebook.application.clients.proof.DpopVerifier;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import reactor.core.publisher.Mono;

/** What every grant has in common: the application authenticates, proves its DPoP key, and must be allowed the grant. */
@ApplicationService
public final class TokenEndpoint {

    private final ClientAuthenticator authenticator;
    private final DpopVerifier dpop;
    private final TokenRefusals refusals;

    public TokenEndpoint(ClientAuthenticator authenticator, DpopVerifier dpop, TokenRefusals refusals) {
        this.authenticator = authenticator;
        this.dpop = dpop;
        this.refusals = refusals;
    }

    public <R extends TokenRequest> Mono<Tokens> issue(
            RequestContext context,
            SurfacePolicy policy,
            ClientCredentials credentials,
            DpopProof proof,
            GrantHandler<R> handler,
            R request) {
        return authenticator
                .authenticate(context, credentials)
                .onErrorResume(
                        Refusal.class,
                        refusal ->
                                refusals.beforeAuthentication(context, handler.type(), credentials.clientId(), refusal))
                .flatMap(client -> dpop.keyOf(context, proof)
                        .singleOptional()
                        .flatMap(key -> grant(
                                new TokenRequestContext(context, policy, client, key.orElse(null)), handler, request))
                        .onErrorMap(Refusal.class, refusal -> GrantRefused.of(refusal, null))
                        .onErrorResume(
                                GrantRefused.class,
                                refused -> refusals.record(
                                        context.origin().as(Actor.application(client.id())),
                                        handler.type(),
                                        client.id(),
                                        refused)));
    }

    private static <R extends TokenRequest> Mono<Tokens> grant(
            TokenRequestContext tokenContext, GrantHandler<R> handler, R request) {
        if (tokenContext.config().requireDpop() && tokenContext.key() == null) {
            throw Refusal.malformed(DpopVerifier.INVALID, "This application must send a DPoP proof.");
        }
        if (!handler.checksGrantType()) {
            tokenContext.config().requireGrant(handler.type());
        }
        return handler.handle(tokenContext, request);
    }
}
