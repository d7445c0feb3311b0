package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.clients.proof.ReplayCache;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.wiring.ApplicationService;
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
import dev.gatebook.domain.shared.ledger.StoredAs;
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
@ApplicationService
public final class FederationStateStore {
    private static final Duration LIFETIME = Duration.ofMinutes(15);

    /** What the sign-in form carried, so that it can go on. */
    public record Luggage(
            @StoredAs("path") String path,
            @StoredAs("hidden") Map<String, String> hidden) {}

    public record Underway(
            @StoredAs("connection") ConnectionId connection,
            @StoredAs("browser") Fingerprint browser,
            @StoredAs("handshake") UpstreamRequestState handshake,
            @StoredAs("luggage") Personal<Luggage> luggage,
            @StoredAs("since") Instant since) {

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
    private final PendingFederatedSignIns pendingSignIns;
    private final ReplayCache replayCache;
    private final Vault vault;
    private final RateLimits limits;
    private final SecretGenerator secrets;
    private final Clock clock;

    public FederationStateStore(
            Ledger ledger,
            Connections connections,
            OAuthUpstreams oauth,
            SamlUpstreams saml,
            PendingFederatedSignIns pendingSignIns,
            ReplayCache replayCache,
            Vault vault,
            RateLimits limits,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.connections = connections;
        this.oauth = oauth;
        this.saml = saml;
        this.pendingSignIns = pendingSignIns;
        this.replayCache = replayCache;
        this.vault = vault;
        this.limits = limits;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Mono<StoredConnection> chosen(RequestContext context, ConnectionId id) {
        return connections
                .find(context.tenantId(), id)
                .filter(stored -> stored.terms().enabled())
                .switchIfEmpty(Mono.error(SsoFailure.CONNECTION_DISABLED.refusal()));
    }

    /** Empty if no connection lists the address's domain. */
    public Mono<StoredConnection> routed(RequestContext context, Email email) {
        return connections.forDomain(context.tenantId(), ConnectionTerms.domainOf(email));
    }

    public Mono<ProviderRedirect> depart(
            RequestContext context,
            StoredConnection stored,
            Secret browser,
            Luggage luggage,
            boolean fresh,
            @Nullable Email hint) {
        TenantContext tenant = context.tenant();
        UpstreamRequestState handshake =
                new UpstreamRequestState(secrets.secret(""), secrets.secret("_"), secrets.secret(""), fresh);
        Underway underway = new Underway(
                stored.id(),
                tenant.fingerprints().of(browser),
                handshake,
                new Personal<>(Owner.day(LocalDate.now(clock)), luggage),
                clock.instant());
        return limits.byAddress(context, null)
                .then(ledger.run(
                        context.origin(),
                        transaction -> transaction
                                .transients()
                                .put(
                                        slot(tenant, handshake.state()),
                                        underway,
                                        clock.instant().plus(LIFETIME))))
                .then(Mono.fromSupplier(() -> stored.terms().type() == ConnectionKind.SAML
                        ? saml.depart(stored.upstream(), stored.entityId(tenant), stored.returnUrl(tenant), handshake)
                        : oauth.depart(stored.setup(), stored.returnUrl(tenant), handshake, hint)));
    }

    public Mono<String> metadata(RequestContext context, String slug) {
        return named(context, slug, true)
                .map(stored -> saml.ownMetadata(stored.entityId(context.tenant()), stored.returnUrl(context.tenant())));
    }

    /** Answers with the token of the arrival. */
    public Mono<Secret> returnWithCode(RequestContext context, String slug, Answer answer, @Nullable Secret browser) {
        return receive(
                context,
                slug,
                false,
                stored -> take(
                                context,
                                stored,
                                answer.state(),
                                SsoFailure.INVALID_STATE,
                                underway -> browser != null
                                        && underway.browser()
                                                .matches(context.tenant()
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
                                    .flatMap(ref -> vault.reveal(context.tenantId(), ref))
                                    .singleOptional()
                                    .flatMap(secret -> oauth.redeem(
                                            stored.setup(),
                                            secret.orElse(null),
                                            stored.returnUrl(context.tenant()),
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
                                    .flatMap(claims -> pendingSignIns.keep(
                                            context, stored, underway, ClaimMapping.read(stored.terms(), claims)));
                        }));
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
                            clock.instant().plus(LIFETIME))
                    .filter(first -> first)
                    .switchIfEmpty(Mono.error(SsoFailure.REPLAYED.refusal()))
                    .then(take(
                            context,
                            stored,
                            relayState,
                            SsoFailure.WRONG_IN_RESPONSE_TO,
                            underway -> underway.handshake().nonce().value().equals(request)))
                    .doOnNext(underway -> underway.requireFresh(assertion.authenticatedAt()))
                    .flatMap(underway -> pendingSignIns.keep(
                            context, stored, underway, ClaimMapping.read(stored.terms(), assertion.attributes())));
        });
    }

    private Mono<Secret> receive(
            RequestContext context, String slug, boolean bySaml, Function<StoredConnection, Mono<Secret>> work) {
        return named(context, slug, bySaml)
                .delayUntil(stored -> limits.byAddress(context, null))
                .flatMap(stored -> Mono.defer(() -> stored.terms().enabled()
                                ? work.apply(stored)
                                : Mono.<Secret>error(SsoFailure.CONNECTION_DISABLED.refusal()))
                        .onErrorResume(Refusal.class, refusal -> pendingSignIns.fail(context, stored.id(), refusal)));
    }

    private Mono<StoredConnection> named(RequestContext context, String slug, boolean bySaml) {
        return connections
                .bySlug(context.tenantId(), slug)
                .filter(stored -> bySaml == (stored.terms().type() == ConnectionKind.SAML))
                .switchIfEmpty(Mono.error(IdentityProvider.NOT_FOUND));
    }

    private Mono<Underway> take(
            RequestContext context,
            StoredConnection stored,
            @Nullable Secret state,
            SsoFailure otherwise,
            Predicate<Underway> fits) {
        return ledger.write(context.origin(), transaction -> {
            TransientRecord<Underway> entry =
                    slot(context.tenant(), Optional.ofNullable(state).orElseThrow(otherwise::refusal));
            Underway underway = Optional.ofNullable(transaction.transients().read(entry))
                    .filter(found -> found.connection().equals(stored.id()))
                    .filter(fits)
                    .orElseThrow(otherwise::refusal);
            transaction.transients().remove(entry);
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
