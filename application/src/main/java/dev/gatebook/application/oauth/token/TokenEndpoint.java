package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.client.ClientCredentials;
import dev.gatebook.application.clients.proof.DpopProof;
import dev.gatebook.application.clients.proof.DpopVerifier;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.TokenRequestFailed;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.ActionRefusals;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Authenticates the application, hands the request to its grant, and records every refusal. */
@ApplicationService
public final class TokenEndpoint {
    public static final List<GrantType> GRANTS = List.of(
            GrantType.AUTHORIZATION_CODE,
            GrantType.REFRESH_TOKEN,
            GrantType.CLIENT_CREDENTIALS,
            GrantType.DEVICE_CODE,
            GrantType.TOKEN_EXCHANGE);

    private final Applications applications;
    private final ClientAuthenticator authenticator;
    private final DpopVerifier dpop;
    private final CodeGrant code;
    private final RefreshGrant refresh;
    private final ClientCredentialsGrant clientCredentials;
    private final DeviceGrant device;
    private final ExchangeGrant exchange;
    private final RefusalSampling sampling;

    public TokenEndpoint(
            Applications applications,
            ClientAuthenticator authenticator,
            DpopVerifier dpop,
            CodeGrant code,
            RefreshGrant refresh,
            ClientCredentialsGrant clientCredentials,
            DeviceGrant device,
            ExchangeGrant exchange,
            RefusalSampling sampling) {

        this.applications = applications;
        this.authenticator = authenticator;
        this.dpop = dpop;
        this.code = code;
        this.refresh = refresh;
        this.clientCredentials = clientCredentials;
        this.device = device;
        this.exchange = exchange;
        this.sampling = sampling;
    }

    public Mono<Tokens> issue(
            RequestContext context, ClientCredentials credentials, DpopProof proof, TokenRequest request) {
        return authenticator
                .authenticate(context, credentials)
                .onErrorResume(
                        Refusal.class, refusal -> refuse(context, request.grantType(), credentials.clientId(), refusal))
                .flatMap(client -> dpop.keyOf(context, proof)
                        .singleOptional()
                        .flatMap(key -> grant(
                                new TokenRequestContext(context, Surface.OAUTH, client, key.orElse(null)), request))
                        .onErrorMap(Refusal.class, refusal -> GrantRefused.of(refusal, null))
                        .onErrorResume(
                                GrantRefused.class,
                                refused -> record(
                                        context.origin().as(Actor.application(client.id())),
                                        request.grantType(),
                                        client.id(),
                                        refused)));
    }

    /** Refreshes a family that a sign-in on a JSON surface gave. */
    public Mono<Tokens> refresh(
            RequestContext context, Surface surface, Secret refreshToken, @Nullable String clientId) {
        Mono<ApplicationId> named = clientId == null
                ? refresh.holderOf(context.tenant(), refreshToken)
                : Mono.just(new ApplicationId(clientId)).filter(id -> Ulid.isId(ApplicationId.PREFIX, clientId));
        return named.flatMap(id -> applications.find(context.tenantId(), id))
                .switchIfEmpty(Mono.defer(() -> record(
                        context.origin(), GrantType.REFRESH_TOKEN, null, GrantRefused.of(RefreshGrant.UNKNOWN, null))))
                .flatMap(client -> Mono.defer(() -> refresh.refresh(
                                new TokenRequestContext(context, surface, client, null),
                                new TokenRequest.Refresh(refreshToken, List.of(), List.of())))
                        .onErrorMap(Refusal.class, refusal -> GrantRefused.of(refusal, null))
                        .onErrorResume(
                                GrantRefused.class,
                                refused -> record(context.origin(), GrantType.REFRESH_TOKEN, client.id(), refused)));
    }

    /** Records a request that failed before its application was authenticated, then fails with the refusal. */
    public <T> Mono<T> refuse(
            RequestContext context, @Nullable GrantType grantType, @Nullable ApplicationId claimed, Refusal refusal) {
        return Mono.justOrEmpty(claimed)
                .flatMap(id -> applications.find(context.tenantId(), id))
                .map(Client::id)
                .singleOptional()
                .flatMap(known ->
                        record(context.origin(), grantType, known.orElse(null), GrantRefused.of(refusal, null)));
    }

    private Mono<Tokens> grant(TokenRequestContext tokenContext, TokenRequest request) {
        if (tokenContext.config().requireDpop() && tokenContext.key() == null) {
            throw Refusal.malformed(DpopVerifier.INVALID, "This application must send a DPoP proof.");
        }
        // An exchange checks its own grant type, once it has the lineage for a refusal's entry.
        if (request instanceof TokenRequest.Exchange swap) {
            return exchange.exchange(tokenContext, swap);
        }
        tokenContext.config().requireGrant(request.grantType());
        if (request instanceof TokenRequest.Code redemption) {
            return code.redeem(tokenContext, redemption);
        }
        if (request instanceof TokenRequest.Refresh rotation) {
            return refresh.refresh(tokenContext, rotation);
        }
        if (request instanceof TokenRequest.Device poll) {
            return device.poll(tokenContext, poll);
        }
        return clientCredentials.issue(tokenContext, (TokenRequest.ForItself) request);
    }

    private <T> Mono<T> record(
            Origin origin, @Nullable GrantType grantType, @Nullable ApplicationId client, GrantRefused refused) {
        Refusal refusal = refused.refusal;
        if (!refused.needsEntry
                || Refusal.isOutage(refusal)
                || refusal.code().equals(ActionRefusals.DENIED)
                || refusal.code().equals(ActionRefusals.FAILED)) {
            return Mono.error(refusal);
        }
        return sampling.record(
                        origin,
                        refusal.code(),
                        transaction -> transaction.record(new TokenRequestFailed(
                                grantType, client, refused.user, refusal.code(), refused.lineage)))
                .then(Mono.error(refusal));
    }
}
