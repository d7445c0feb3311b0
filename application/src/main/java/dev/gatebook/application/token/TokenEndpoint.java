package dev.gatebook.application.token;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.client.Applications;
import dev.gatebook.application.client.Client;
import dev.gatebook.application.client.ClientAuthenticator;
import dev.gatebook.application.client.ClientCredentials;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Origin;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.token.TokenRequestFailed;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Authenticates the application, hands the request to its grant, and records every refusal. */
public final class TokenEndpoint {
    public static final List<GrantType> GRANTS =
            List.of(GrantType.AUTHORIZATION_CODE, GrantType.REFRESH_TOKEN, GrantType.CLIENT_CREDENTIALS);

    private final Ledger ledger;
    private final Applications applications;
    private final ClientAuthenticator authenticator;
    private final CodeGrant code;
    private final RefreshGrant refresh;
    private final ClientCredentialsGrant clientCredentials;

    public TokenEndpoint(
            Ledger ledger,
            Applications applications,
            ClientAuthenticator authenticator,
            CodeGrant code,
            RefreshGrant refresh,
            ClientCredentialsGrant clientCredentials) {
        this.ledger = ledger;
        this.applications = applications;
        this.authenticator = authenticator;
        this.code = code;
        this.refresh = refresh;
        this.clientCredentials = clientCredentials;
    }

    public Mono<Tokens> issue(Call call, ClientCredentials credentials, TokenRequest request) {
        return authenticator
                .authenticate(call.tenant(), credentials)
                .onErrorResume(
                        Refusal.class, refusal -> refuse(call, request.grantType(), credentials.clientId(), refusal))
                .flatMap(client -> {
                    Issuance issuance = new Issuance(call, client);
                    return Mono.defer(() -> grant(issuance, request))
                            .onErrorResume(
                                    Refusal.class,
                                    refusal -> record(issuance.origin(), request.grantType(), client.id(), refusal));
                });
    }

    /** Records a request that failed before its application was authenticated, then fails with the refusal. */
    public <T> Mono<T> refuse(
            Call call, @Nullable GrantType grantType, @Nullable ApplicationId claimed, Refusal refusal) {
        return Mono.justOrEmpty(claimed)
                .flatMap(id -> applications.find(call.tenantId(), id))
                .map(Client::id)
                .singleOptional()
                .flatMap(known -> record(call.origin(), grantType, known.orElse(null), refusal));
    }

    private Mono<Tokens> grant(Issuance issuance, TokenRequest request) {
        issuance.config().requireGrant(request.grantType());
        if (request instanceof TokenRequest.Code redemption) {
            return code.redeem(issuance, redemption);
        }
        if (request instanceof TokenRequest.Refresh rotation) {
            return refresh.refresh(issuance, rotation);
        }
        return clientCredentials.issue(issuance, (TokenRequest.ForItself) request);
    }

    private <T> Mono<T> record(
            Origin origin, @Nullable GrantType grantType, @Nullable ApplicationId client, Refusal refusal) {
        if (refusal.kind() == Refusal.Kind.UNAVAILABLE) {
            return Mono.error(refusal);
        }
        return ledger.run(origin, write -> write.record(new TokenRequestFailed(grantType, client, refusal.code())))
                .then(Mono.error(refusal));
    }
}
