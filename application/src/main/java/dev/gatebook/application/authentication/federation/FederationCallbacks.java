package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.clients.proof.ReplayCache;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.ClaimMapping;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ProviderPreset;
import dev.gatebook.domain.authentication.federation.SignedAssertion;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Checks what a provider sends back: an authorization code or a SAML assertion. */
@ApplicationService
public final class FederationCallbacks {
    /** What a provider sent to the callback. */
    public record Answer(
            @Nullable Secret state,
            @Nullable Secret code,
            @Nullable String error,
            @Nullable String issuer) {}

    private final FederationStateStore states;
    private final OAuthUpstreams oauth;
    private final SamlUpstreams saml;
    private final PendingFederatedSignIns pendingSignIns;
    private final ReplayCache replayCache;
    private final Vault vault;
    private final RateLimits limits;
    private final Clock clock;

    public FederationCallbacks(
            FederationStateStore states,
            OAuthUpstreams oauth,
            SamlUpstreams saml,
            PendingFederatedSignIns pendingSignIns,
            ReplayCache replayCache,
            Vault vault,
            RateLimits limits,
            Clock clock) {
        this.states = states;
        this.oauth = oauth;
        this.saml = saml;
        this.pendingSignIns = pendingSignIns;
        this.replayCache = replayCache;
        this.vault = vault;
        this.limits = limits;
        this.clock = clock;
    }

    /** Answers with the token of the pending sign-in. */
    public Mono<Secret> returnWithCode(RequestContext context, String slug, Answer answer, @Nullable Secret browser) {
        return receive(
                context,
                slug,
                false,
                stored -> states.take(
                                context,
                                stored,
                                answer.state(),
                                SsoFailure.INVALID_STATE,
                                pending -> browser != null
                                        && pending.browser()
                                                .matches(context.tenant()
                                                        .fingerprints()
                                                        .of(browser)))
                        .flatMap(pending -> redeem(context, stored, pending, answer)));
    }

    /** The post comes without cookies, so the browser is checked when it shows the token. */
    public Mono<Secret> returnWithAssertion(
            RequestContext context, String slug, String response, @Nullable Secret relayState) {
        TenantContext tenant = context.tenant();
        return receive(context, slug, true, stored -> {
            SignedAssertion assertion = saml.verify(stored.setup(), response);
            String request = assertion.requireFor(
                    stored.upstream(), stored.entityId(tenant), stored.returnUrl(tenant), clock.instant());
            // After this long, no request that it could answer is open.
            return replayCache
                    .spend(
                            context.request(),
                            tenant,
                            stored.id().value() + " " + assertion.id(),
                            clock.instant().plus(FederationStateStore.LIFETIME))
                    .filter(first -> first)
                    .switchIfEmpty(Mono.error(SsoFailure.REPLAYED.refusal()))
                    .then(states.take(
                            context,
                            stored,
                            relayState,
                            SsoFailure.WRONG_IN_RESPONSE_TO,
                            pending -> pending.requestState().nonce().value().equals(request)))
                    .doOnNext(pending -> pending.requireFresh(assertion.authenticatedAt()))
                    .flatMap(pending -> pendingSignIns.keep(
                            context, stored, pending, ClaimMapping.read(stored.terms(), assertion.attributes())));
        });
    }

    private Mono<Secret> receive(
            RequestContext context, String slug, boolean bySaml, Function<StoredConnection, Mono<Secret>> work) {
        return states.named(context, slug, bySaml)
                .delayUntil(stored -> limits.byAddress(context, null))
                .flatMap(stored -> Mono.defer(() -> stored.terms().enabled()
                                ? work.apply(stored)
                                : Mono.<Secret>error(SsoFailure.CONNECTION_DISABLED.refusal()))
                        .onErrorResume(Refusal.class, refusal -> pendingSignIns.fail(context, stored.id(), refusal)));
    }

    private static Refusal explain(Outbound.Failure failure) {
        Integer status = failure.status();
        return (status != null && status / 100 == 4 ? SsoFailure.UPSTREAM_REFUSED : SsoFailure.UPSTREAM_UNAVAILABLE)
                .refusal(status == null ? null : "http_" + status)
                .adding(failure.getMessage());
    }

    private Mono<Secret> redeem(
            RequestContext context,
            StoredConnection stored,
            FederationStateStore.PendingRequest pending,
            Answer answer) {
        // RFC 9207.
        if ((answer.issuer() != null || stored.upstream().namesItself())
                && stored.terms().type() == ConnectionKind.OIDC
                && !stored.upstream().issuer().equals(answer.issuer())) {
            throw SsoFailure.WRONG_ISSUER.refusal();
        }
        Secret code = Optional.ofNullable(answer.code())
                .filter(sent -> answer.error() == null)
                .orElseThrow(() -> SsoFailure.UPSTREAM_REFUSED.refusal(answer.error()));
        return Mono.justOrEmpty(stored.setup().secret())
                .flatMap(ref -> vault.reveal(context.tenantId(), ref))
                .singleOptional()
                .flatMap(secret -> oauth.redeem(
                        stored.setup(),
                        secret.orElse(null),
                        stored.returnUrl(context.tenant()),
                        pending.requestState(),
                        code))
                .onErrorMap(Outbound.Failure.class, FederationCallbacks::explain)
                .doOnNext(claims -> {
                    if (claims.get("auth_time") instanceof Number seconds
                            && stored.terms().preset() != ProviderPreset.GOOGLE) {
                        pending.requireFresh(Instant.ofEpochSecond(
                                Math.max(0, Math.min(seconds.longValue(), Instant.MAX.getEpochSecond() / 2))));
                    }
                })
                .flatMap(claims ->
                        pendingSignIns.keep(context, stored, pending, ClaimMapping.read(stored.terms(), claims)));
    }
}
