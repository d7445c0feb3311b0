package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.authentication.federation.SsoEvent;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.authentication.federation.UpstreamPerson;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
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
public final class PendingFederatedSignIns {
    private static final Duration LIFETIME = Duration.ofMinutes(15);

    /** The setup is the one that was believed, so that a change of it voids the arrival. */
    public record Arrival(
            ConnectionId connection,
            ProviderMetadata upstream,
            Fingerprint browser,
            Personal<FederationStateStore.Luggage> luggage,
            Personal<UpstreamPerson> person) {
        UpstreamPerson known() {
            return Optional.ofNullable(person.value()).orElseThrow(SsoFailure.INVALID_STATE::refusal);
        }
    }

    private final Ledger ledger;
    private final TransientRecords slots;
    private final Mint mint;
    private final Clock clock;

    public PendingFederatedSignIns(Ledger ledger, TransientRecords slots, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.slots = slots;
        this.mint = mint;
        this.clock = clock;
    }

    Mono<Secret> keep(
            RequestContext call,
            StoredConnection stored,
            FederationStateStore.Underway underway,
            UpstreamPerson person) {
        Secret token = mint.secret("");
        Owner owner = person.email() == null
                ? Owner.day(LocalDate.now(clock))
                : call.tenant().ownerOf(person.email().identifier());
        Arrival arrival = new Arrival(
                stored.id(), stored.upstream(), underway.browser(), underway.luggage(), new Personal<>(owner, person));
        return ledger.run(
                        call.origin(),
                        write -> write.put(
                                slot(call.tenant(), token),
                                arrival,
                                clock.instant().plus(LIFETIME)))
                .thenReturn(token);
    }

    public Mono<FederationStateStore.Luggage> luggage(RequestContext call, Secret token, @Nullable Secret browser) {
        return find(call, token, browser)
                .mapNotNull(arrival -> arrival.luggage().value())
                .switchIfEmpty(Mono.error(SsoFailure.INVALID_STATE.refusal()));
    }

    /** Only for the browser that set out. */
    Mono<Arrival> find(RequestContext call, Secret token, @Nullable Secret browser) {
        return slots.peek(call.tenantId(), slot(call.tenant(), token))
                .flatMap(arrival -> browser != null
                                && arrival.browser()
                                        .matches(call.tenant().fingerprints().of(browser))
                        ? Mono.just(arrival)
                        : fail(call, arrival.connection(), SsoFailure.INVALID_STATE.refusal()));
    }

    static void spend(LedgerTransaction write, TenantContext tenant, Secret token) {
        TransientRecord<Arrival> slot = slot(tenant, token);
        if (write.read(slot) == null) {
            throw SsoFailure.INVALID_STATE.refusal();
        }
        write.remove(slot);
    }

    /** Records the refusal, and passes it on. */
    <T> Mono<T> fail(RequestContext call, ConnectionId connection, Refusal refusal) {
        return ledger.run(
                        call.origin(),
                        write -> write.record(new SsoEvent.Failed(
                                connection, refusal.code(), refusal.carried(SsoEvent.UPSTREAM_ERROR), null)))
                .then(Mono.error(refusal));
    }

    private static TransientRecord<Arrival> slot(TenantContext tenant, Secret token) {
        return new TransientRecord<>("arrival", tenant.fingerprints().of(token).value(), Arrival.class);
    }
}
