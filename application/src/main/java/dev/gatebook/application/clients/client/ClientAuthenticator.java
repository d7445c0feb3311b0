package dev.gatebook.application.clients.client;

import dev.gatebook.application.clients.proof.ReplayCache;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.clients.client.AuthMethod;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Authenticates an application at a protocol endpoint. */
@ApplicationService
public final class ClientAuthenticator {
    public static final Refusal FAILED = Refusal.unauthenticated("invalid_client", "Client authentication failed.");
    private static final Duration SKEW = Duration.ofSeconds(30);
    private static final Duration LONGEST_ASSERTION = Duration.ofHours(1);

    private final Applications applications;
    private final ClientKeys keys;
    private final ReplayCache replayCache;
    private final Clock clock;

    public ClientAuthenticator(Applications applications, ClientKeys keys, ReplayCache replayCache, Clock clock) {
        this.applications = applications;
        this.keys = keys;
        this.replayCache = replayCache;
        this.clock = clock;
    }

    public Mono<Client> authenticate(RequestContext context, ClientCredentials credentials) {
        return identify(context, credentials).map(Client::requireEnabled);
    }

    /** Lets a disabled application in too. A confidential application must prove itself, and a public one must not try. */
    public Mono<Client> identify(RequestContext context, ClientCredentials credentials) {
        Mono<Client> named = applications.find(context.tenantId(), credentials.clientId());
        Secret assertion = credentials.assertion();
        return (assertion == null
                        ? named.filter(client -> fits(context.tenant(), client, credentials.secret()))
                        : named.filter(client ->
                                        client.config().authentication().method() == AuthMethod.PRIVATE_KEY_JWT)
                                .filterWhen(client -> signed(context, client, assertion)))
                .switchIfEmpty(Mono.error(FAILED));
    }

    private boolean fits(TenantContext tenant, Client client, @Nullable Secret secret) {
        AuthMethod method = client.config().authentication().method();
        return secret == null
                ? method == AuthMethod.NONE
                : method.usesSecret() && client.hasSecret(tenant.fingerprints().of(secret), clock.instant());
    }

    private Mono<Boolean> signed(RequestContext context, Client client, Secret text) {
        return keys.verify(client.config().authentication(), text)
                .filter(assertion -> isFor(context.tenant(), client, assertion) && isCurrent(assertion))
                .flatMap(assertion -> replayCache.spend(
                        context.request(),
                        context.tenant(),
                        "assertion " + client.id() + " " + assertion.id(),
                        assertion.expiresAt().plus(SKEW.multipliedBy(3))));
    }

    /** An assertion that also names another server could be replayed here by that server. */
    private static boolean isFor(TenantContext tenant, Client client, ClientKeys.Assertion assertion) {
        return assertion.issuer().equals(client.id().value())
                && assertion.subject().equals(client.id().value())
                && !assertion.audience().isEmpty()
                && assertion.audience().stream()
                        .allMatch(
                                name -> tenant.issuer().equals(name) || name.startsWith(tenant.issuer() + "/oauth2/"));
    }

    private boolean isCurrent(ClientKeys.Assertion assertion) {
        Instant now = clock.instant();
        return assertion.expiresAt().isAfter(now.minus(SKEW))
                && assertion.expiresAt().isBefore(now.plus(LONGEST_ASSERTION).plus(SKEW))
                && (assertion.notBefore() == null || assertion.notBefore().isBefore(now.plus(SKEW)));
    }
}
