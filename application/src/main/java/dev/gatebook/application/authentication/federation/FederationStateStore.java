package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.clients.proof.ReplayCache;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.ClaimMapping;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.IdentityProvider;
import dev.gatebook.domain.authentication.federation.ProviderPreset;
import dev.gatebook.domain.authentication.federation.SignedAssertion;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A browser's way to a provider and back. It is bound to that browser, and works once. */
public final class FederationStateStore {
    private static final Duration LIFETIME = Duration.ofMinutes(15);

    /** What the sign-in form carried, so that it can go on. */
    public record Luggage(String path, Map<String, String> hidden) {}

    public record Underway(
            ConnectionId connection,
            Fingerprint browser,
            UpstreamRequestState handshake,
            Personal<Luggage> luggage,
            Instant since) {

        void requireFresh(@Nullable Instant authenticatedAt) {
            if (handshake.fresh()
                    && authenticatedAt != null
                    && authenticatedAt.plus(SignedAssertion.SKEW).isBefore(since)) {
                throw SsoFailure.STALE_SIGN_IN.refusal();
            }
        }
    }

    /** What a provider sent to the callback. */
    public record Answer(
            @Nullable Secret state,
            @Nullable Secret code,
            @Nullable String error,
            @Nullable String issuer) {}

    private final Ledger ledger;
    private final Connections connections;
    private final OAuthUpstreams oauth;
    private final SamlUpstreams saml;
    private final PendingFederatedSignIns arrivals;
    private final ReplayCache singleUse;
    private final Vault vault;
    private final RateLimits limits;
    private final Mint mint;
    private final Clock clock;

    public FederationStateStore(
            Ledger ledger,
            Connections connections,
            OAuthUpstreams oauth,
            SamlUpstreams saml,
            PendingFederatedSignIns arrivals,
            ReplayCache singleUse,
            Vault vault,
            RateLimits limits,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.connections = connections;
        this.oauth = oauth;
        this.saml = saml;
        this.arrivals = arrivals;
        this.singleUse = singleUse;
        this.vault = vault;
        this.limits = limits;
        this.mint = mint;
        this.clock = clock;
    }

    public Mono<StoredConnection> chosen(RequestContext call, ConnectionId id) {
        return connections
                .find(call.tenantId(), id)
                .filter(stored -> stored.terms().enabled())
                .switchIfEmpty(Mono.error(SsoFailure.CONNECTION_DISABLED.refusal()));
    }

    /** Empty if no connection lists the address's domain. */
    public Mono<StoredConnection> routed(RequestContext call, Email email) {
        return connections.forDomain(call.tenantId(), ConnectionTerms.domainOf(email));
    }

    public Mono<ProviderRedirect> depart(
            RequestContext call,
            StoredConnection stored,
            Secret browser,
            Luggage luggage,
            boolean fresh,
            @Nullable Email hint) {
        TenantContext tenant = call.tenant();
        UpstreamRequestState handshake =
                new UpstreamRequestState(mint.secret(""), mint.secret("_"), mint.secret(""), fresh);
        Underway underway = new Underway(
                stored.id(),
                tenant.fingerprints().of(browser),
                handshake,
                new Personal<>(Owner.day(LocalDate.now(clock)), luggage),
                clock.instant());
        return limits.byAddress(call, null)
                .then(ledger.run(
                        call.origin(),
                        write -> write.put(
                                slot(tenant, handshake.state()),
                                underway,
                                clock.instant().plus(LIFETIME))))
                .then(Mono.fromSupplier(() -> stored.terms().type() == ConnectionKind.SAML
                        ? saml.depart(stored.upstream(), stored.entityId(tenant), stored.returnUrl(tenant), handshake)
                        : oauth.depart(stored.setup(), stored.returnUrl(tenant), handshake, hint)));
    }

    public Mono<String> metadata(RequestContext call, String slug) {
        return named(call, slug, true)
                .map(stored -> saml.ownMetadata(stored.entityId(call.tenant()), stored.returnUrl(call.tenant())));
    }

    /** Answers with the token of the arrival. */
    public Mono<Secret> returnWithCode(RequestContext call, String slug, Answer answer, @Nullable Secret browser) {
        return receive(
                call,
                slug,
                false,
                stored -> take(
                                call,
                                stored,
                                answer.state(),
                                SsoFailure.INVALID_STATE,
                                underway -> browser != null
                                        && underway.browser()
                                                .matches(call.tenant()
                                                        .fingerprints()
                                                        .of(browser)))
                        .flatMap(underway -> {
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
                                    .flatMap(ref -> vault.reveal(call.tenantId(), ref))
                                    .singleOptional()
                                    .flatMap(secret -> oauth.redeem(
                                            stored.setup(),
                                            secret.orElse(null),
                                            stored.returnUrl(call.tenant()),
                                            underway.handshake(),
                                            code))
                                    .onErrorMap(Outbound.Failure.class, FederationStateStore::explain)
                                    .doOnNext(claims -> {
                                        if (claims.get("auth_time") instanceof Number seconds
                                                && stored.terms().preset() != ProviderPreset.GOOGLE) {
                                            underway.requireFresh(Instant.ofEpochSecond(Math.max(
                                                    0,
                                                    Math.min(seconds.longValue(), Instant.MAX.getEpochSecond() / 2))));
                                        }
                                    })
                                    .flatMap(claims -> arrivals.keep(
                                            call, stored, underway, ClaimMapping.read(stored.terms(), claims)));
                        }));
    }

    /** The post comes without cookies, so the browser is checked when it shows the token. */
    public Mono<Secret> returnWithAssertion(
            RequestContext call, String slug, String response, @Nullable Secret relayState) {
        TenantContext tenant = call.tenant();
        return receive(call, slug, true, stored -> {
            SignedAssertion assertion = saml.verify(stored.setup(), response);
            String request = assertion.requireFor(
                    stored.upstream(), stored.entityId(tenant), stored.returnUrl(tenant), clock.instant());
            // After this long, no request that it could answer is open.
            return singleUse
                    .spend(
                            call.request(),
                            tenant,
                            stored.id().value() + " " + assertion.id(),
                            clock.instant().plus(LIFETIME))
                    .filter(first -> first)
                    .switchIfEmpty(Mono.error(SsoFailure.REPLAYED.refusal()))
                    .then(take(
                            call,
                            stored,
                            relayState,
                            SsoFailure.WRONG_IN_RESPONSE_TO,
                            underway -> underway.handshake().nonce().value().equals(request)))
                    .doOnNext(underway -> underway.requireFresh(assertion.authenticatedAt()))
                    .flatMap(underway -> arrivals.keep(
                            call, stored, underway, ClaimMapping.read(stored.terms(), assertion.attributes())));
        });
    }

    private Mono<Secret> receive(
            RequestContext call, String slug, boolean bySaml, Function<StoredConnection, Mono<Secret>> work) {
        return named(call, slug, bySaml)
                .delayUntil(stored -> limits.byAddress(call, null))
                .flatMap(stored -> Mono.defer(() -> stored.terms().enabled()
                                ? work.apply(stored)
                                : Mono.<Secret>error(SsoFailure.CONNECTION_DISABLED.refusal()))
                        .onErrorResume(Refusal.class, refusal -> arrivals.fail(call, stored.id(), refusal)));
    }

    private Mono<StoredConnection> named(RequestContext call, String slug, boolean bySaml) {
        return connections
                .bySlug(call.tenantId(), slug)
                .filter(stored -> bySaml == (stored.terms().type() == ConnectionKind.SAML))
                .switchIfEmpty(Mono.error(IdentityProvider.NOT_FOUND));
    }

    private Mono<Underway> take(
            RequestContext call,
            StoredConnection stored,
            @Nullable Secret state,
            SsoFailure otherwise,
            Predicate<Underway> fits) {
        return ledger.write(call.origin(), write -> {
            TransientRecord<Underway> slot =
                    slot(call.tenant(), Optional.ofNullable(state).orElseThrow(otherwise::refusal));
            Underway underway = Optional.ofNullable(write.read(slot))
                    .filter(found -> found.connection().equals(stored.id()))
                    .filter(fits)
                    .orElseThrow(otherwise::refusal);
            write.remove(slot);
            return underway;
        });
    }

    private static Refusal explain(Outbound.Failure failure) {
        Integer status = failure.status();
        return (status != null && status / 100 == 4 ? SsoFailure.UPSTREAM_REFUSED : SsoFailure.UPSTREAM_UNAVAILABLE)
                .refusal(status == null ? null : "http_" + status)
                .adding(failure.getMessage());
    }

    private static TransientRecord<Underway> slot(TenantContext tenant, Secret state) {
        return new TransientRecord<>("journey", tenant.fingerprints().of(state).value(), Underway.class);
    }
}
