package dev.gatebook.application.client;

import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import reactor.core.publisher.Mono;

/** Authenticates an application at a protocol endpoint. */
public final class ClientAuthenticator {
    public static final Refusal FAILED = Refusal.unauthenticated("invalid_client", "Client authentication failed.");

    private final Applications applications;

    public ClientAuthenticator(Applications applications) {
        this.applications = applications;
    }

    /** A confidential application must send its secret, and a public one must send none. */
    public Mono<Client> authenticate(TenantContext tenant, ClientCredentials credentials) {
        return applications
                .find(tenant.id(), credentials.clientId())
                .filter(client -> {
                    Secret presented = credentials.secret();
                    if (!client.config().type().isConfidential()) {
                        return presented == null;
                    }
                    return presented != null
                            && client.secret() != null
                            && client.secret().matches(tenant.fingerprints().of(presented));
                })
                .switchIfEmpty(Mono.error(FAILED))
                .map(Client::requireEnabled);
    }
}
