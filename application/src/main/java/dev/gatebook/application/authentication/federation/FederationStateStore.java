package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.IdentityProvider;
import dev.gatebook.domain.authentication.federation.SignedAssertion;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Starts a request to a provider, and keeps its state until the answer. The state is bound to the browser, and works once. */
@ApplicationService
public final class FederationStateStore {
    static final Duration LIFETIME = Duration.ofMinutes(15);

    /** What the sign-in form carried, so that it can go on. */
    public record SignInFormState(
            @StoredAs("path") String path,
            @StoredAs("hidden") Map<String, String> hidden) {}

    public record PendingRequest(
            @StoredAs("connection") ConnectionId connection,
            @StoredAs("browser") Fingerprint browser,
            @StoredAs("handshake") UpstreamRequestState requestState,
            @StoredAs("luggage") Personal<SignInFormState> formState,
            @StoredAs("since") Instant since) {

        void requireFresh(@Nullable Instant authenticatedAt) {
            if (requestState.fresh()
                    && authenticatedAt != null
                    && authenticatedAt.plus(SignedAssertion.SKEW).isBefore(since)) {
                throw SsoFailure.STALE_SIGN_IN.refusal();
            }
        }
    }

    private final Ledger ledger;
    private final Connections connections;
    private final OAuthUpstreams oauth;
    private final SamlUpstreams saml;
    private final RateLimits limits;
    private final SecretGenerator secrets;
    private final Clock clock;

    public FederationStateStore(
            Ledger ledger,
            Connections connections,
            OAuthUpstreams oauth,
            SamlUpstreams saml,
            RateLimits limits,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.connections = connections;
        this.oauth = oauth;
        this.saml = saml;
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

    public Mono<ProviderRedirect> redirect(
            RequestContext context,
            StoredConnection stored,
            Secret browser,
            SignInFormState formState,
            boolean fresh,
            @Nullable Email hint) {
        TenantContext tenant = context.tenant();
        UpstreamRequestState requestState =
                new UpstreamRequestState(secrets.secret(""), secrets.secret("_"), secrets.secret(""), fresh);
        PendingRequest pending = new PendingRequest(
                stored.id(),
                tenant.fingerprints().of(browser),
                requestState,
                new Personal<>(Owner.day(LocalDate.now(clock)), formState),
                clock.instant());
        return limits.byAddress(context, null)
                .then(ledger.run(
                        context.origin(),
                        transaction -> transaction
                                .transients()
                                .put(
                                        recordOf(tenant, requestState.state()),
                                        pending,
                                        clock.instant().plus(LIFETIME))))
                .then(Mono.fromSupplier(() -> stored.terms().type() == ConnectionKind.SAML
                        ? saml.redirect(
                                stored.upstream(), stored.entityId(tenant), stored.returnUrl(tenant), requestState)
                        : oauth.redirect(stored.setup(), stored.returnUrl(tenant), requestState, hint)));
    }

    public Mono<String> metadata(RequestContext context, String slug) {
        return named(context, slug, true)
                .map(stored -> saml.ownMetadata(stored.entityId(context.tenant()), stored.returnUrl(context.tenant())));
    }

    Mono<StoredConnection> named(RequestContext context, String slug, boolean bySaml) {
        return connections
                .bySlug(context.tenantId(), slug)
                .filter(stored -> bySaml == (stored.terms().type() == ConnectionKind.SAML))
                .switchIfEmpty(Mono.error(IdentityProvider.NOT_FOUND));
    }

    Mono<PendingRequest> take(
            RequestContext context,
            StoredConnection stored,
            @Nullable Secret state,
            SsoFailure otherwise,
            Predicate<PendingRequest> fits) {
        return ledger.write(context.origin(), transaction -> {
            TransientRecord<PendingRequest> entry =
                    recordOf(context.tenant(), Optional.ofNullable(state).orElseThrow(otherwise::refusal));
            PendingRequest pending = Optional.ofNullable(
                            transaction.transients().read(entry))
                    .filter(found -> found.connection().equals(stored.id()))
                    .filter(fits)
                    .orElseThrow(otherwise::refusal);
            transaction.transients().remove(entry);
            return pending;
        });
    }

    private static TransientRecord<PendingRequest> recordOf(TenantContext tenant, Secret state) {
        return new TransientRecord<>("journey", tenant.fingerprints().of(state).value(), PendingRequest.class);
    }
}
