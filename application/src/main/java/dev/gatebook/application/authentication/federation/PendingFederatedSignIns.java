package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.authentication.federation.SsoEvent;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.authentication.federation.UpstreamPerson;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A person whom a provider has vouched for, until the sign-in form takes them up. */
@ApplicationService
public final class PendingFederatedSignIns {
    private static final Duration LIFETIME = Duration.ofMinutes(15);

    /** The setup is the one that was believed, so that a change of it voids the arrival. */
    public record Arrival(
            @StoredAs("connection") ConnectionId connection,
            @StoredAs("upstream") ProviderMetadata upstream,
            @StoredAs("browser") Fingerprint browser,
            @StoredAs("luggage") Personal<FederationStateStore.Luggage> luggage,
            @StoredAs("person") Personal<UpstreamPerson> person) {
        UpstreamPerson known() {
            return Optional.ofNullable(person.value()).orElseThrow(SsoFailure.INVALID_STATE::refusal);
        }
    }

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final SecretGenerator secrets;
    private final Clock clock;

    public PendingFederatedSignIns(
            Ledger ledger, TransientRecords transientRecords, SecretGenerator secrets, Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.secrets = secrets;
        this.clock = clock;
    }

    Mono<Secret> keep(
            RequestContext context,
            StoredConnection stored,
            FederationStateStore.Underway underway,
            UpstreamPerson person) {
        Secret token = secrets.secret("");
        Owner owner = person.email() == null
                ? Owner.day(LocalDate.now(clock))
                : context.tenant().ownerOf(person.email().identifier());
        Arrival arrival = new Arrival(
                stored.id(), stored.upstream(), underway.browser(), underway.luggage(), new Personal<>(owner, person));
        return ledger.run(
                        context.origin(),
                        transaction -> transaction
                                .transients()
                                .put(
                                        slot(context.tenant(), token),
                                        arrival,
                                        clock.instant().plus(LIFETIME)))
                .thenReturn(token);
    }

    public Mono<FederationStateStore.Luggage> luggage(RequestContext context, Secret token, @Nullable Secret browser) {
        return find(context, token, browser)
                .mapNotNull(arrival -> arrival.luggage().value())
                .switchIfEmpty(Mono.error(SsoFailure.INVALID_STATE.refusal()));
    }

    /** Only for the browser that set out. */
    Mono<Arrival> find(RequestContext context, Secret token, @Nullable Secret browser) {
        return transientRecords
                .peek(context.tenantId(), slot(context.tenant(), token))
                .flatMap(arrival -> browser != null
                                && arrival.browser()
                                        .matches(context.tenant().fingerprints().of(browser))
                        ? Mono.just(arrival)
                        : fail(context, arrival.connection(), SsoFailure.INVALID_STATE.refusal()));
    }

    static void spend(LedgerTransaction transaction, TenantContext tenant, Secret token) {
        TransientRecord<Arrival> entry = slot(tenant, token);
        if (transaction.transients().read(entry) == null) {
            throw SsoFailure.INVALID_STATE.refusal();
        }
        transaction.transients().remove(entry);
    }

    /** Records the refusal, and passes it on. */
    <T> Mono<T> fail(RequestContext context, ConnectionId connection, Refusal refusal) {
        return ledger.run(
                        context.origin(),
                        transaction -> transaction.record(new SsoEvent.Failed(
                                connection, refusal.code(), refusal.carried(SsoEvent.UPSTREAM_ERROR), null)))
                .then(Mono.error(refusal));
    }

    private static TransientRecord<Arrival> slot(TenantContext tenant, Secret token) {
        return new TransientRecord<>("arrival", tenant.fingerprints().of(token).value(), Arrival.class);
    }
}
