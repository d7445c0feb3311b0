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
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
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

    /** The setup is the one that was believed, so that a change of it voids the sign-in. */
    public record PendingSignIn(
            @StoredAs("connection") ConnectionId connection,
            @StoredAs("upstream") ProviderMetadata upstream,
            @StoredAs("browser") Fingerprint browser,
            @StoredAs("luggage") Personal<FederationStateStore.SignInFormState> formState,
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
            FederationStateStore.PendingRequest request,
            UpstreamPerson person) {
        Secret token = secrets.secret("");
        Owner owner = person.email() == null
                ? Owner.day(LocalDate.now(clock))
                : context.tenant().ownerOf(person.email().identifier());
        PendingSignIn pending = new PendingSignIn(
                stored.id(), stored.upstream(), request.browser(), request.formState(), new Personal<>(owner, person));
        return ledger.run(
                        context.origin(),
                        transaction -> transaction
                                .transients()
                                .put(
                                        recordOf(context.tenant(), token),
                                        pending,
                                        clock.instant().plus(LIFETIME)))
                .thenReturn(token);
    }

    public Mono<FederationStateStore.SignInFormState> formState(
            RequestContext context, Secret token, @Nullable Secret browser) {
        return find(context, token, browser)
                .mapNotNull(pending -> pending.formState().value())
                .switchIfEmpty(Mono.error(SsoFailure.INVALID_STATE.refusal()));
    }

    /** Only for the browser that started the request. */
    Mono<PendingSignIn> find(RequestContext context, Secret token, @Nullable Secret browser) {
        return transientRecords
                .peek(context.tenantId(), recordOf(context.tenant(), token))
                .flatMap(pending -> browser != null
                                && pending.browser()
                                        .matches(context.tenant().fingerprints().of(browser))
                        ? Mono.just(pending)
                        : fail(context, pending.connection(), SsoFailure.INVALID_STATE.refusal()));
    }

    static void spend(LedgerTransaction transaction, TenantContext tenant, Secret token) {
        TransientRecord<PendingSignIn> entry = recordOf(tenant, token);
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

    private static TransientRecord<PendingSignIn> recordOf(TenantContext tenant, Secret token) {
        return new TransientRecord<>("arrival", tenant.fingerprints().of(token).value(), PendingSignIn.class);
    }
}
