package dev.gatebook.application.clients.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.clients.client.Application;
import dev.gatebook.domain.clients.client.ApplicationTransition;
import dev.gatebook.domain.clients.client.ChangeLifecycle;
import dev.gatebook.domain.clients.client.SamlCertificate;
import dev.gatebook.domain.clients.client.SamlKeys;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Issues, rotates and revokes the certificates of SAML applications. As a scheduled task, it finalizes the rotations that are overdue. */
@ApplicationService
public final class SamlCertificates implements ScheduledTask {
    private static final Duration LIFETIME = Duration.ofDays(3650);
    private static final int USUAL_OVERLAP_S = 604_800;

    private final Ledger ledger;
    private final Applications applications;
    private final CertificateGenerator generator;
    private final IdGenerator ids;
    private final Clock clock;

    public SamlCertificates(
            Ledger ledger, Applications applications, CertificateGenerator generator, IdGenerator ids, Clock clock) {
        this.ledger = ledger;
        this.applications = applications;
        this.generator = generator;
        this.ids = ids;
        this.clock = clock;
    }

    void issueFirst(LedgerTransaction transaction, ApplicationId id) {
        transaction.send(new SamlKeys.Issue(id, fresh(transaction, id)));
    }

    public Mono<ApplicationView> rotate(RequestContext context, ApplicationId id, @Nullable Integer overlapS) {
        int overlap = Input.between("overlap_s", requireNonNullElse(overlapS, USUAL_OVERLAP_S), 1, 31_536_000);
        return change(
                context,
                id,
                transaction -> new SamlKeys.Rotate(
                        id, fresh(transaction, id), clock.instant().plusSeconds(overlap)));
    }

    public Mono<ApplicationView> finish(RequestContext context, ApplicationId id) {
        return change(context, id, transaction -> new SamlKeys.Finish(id, null));
    }

    /** The application is disabled in the same write, and has a new certificate for when it is enabled again. */
    public Mono<ApplicationView> revoke(RequestContext context, ApplicationId id, @Nullable String reason) {
        String why = requireNonNullElse(Input.optionalLine("reason", reason, 1000), "");
        return change(context, id, transaction -> {
            transaction.send(new ChangeLifecycle(
                    id, ApplicationTransition.DISABLE, context.caller().authority()));
            return new SamlKeys.Revoke(id, fresh(transaction, id), why);
        });
    }

    @Override
    public String name() {
        return "finalize_rotations";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(10);
    }

    @Override
    public Mono<Void> run() {
        Instant now = clock.instant();
        return applications
                .withRotationDue(now)
                .flatMapIterable(all -> all)
                .concatMapDelayError(due -> ledger.run(
                        Origin.ofSystem(ids.next(JobId.PREFIX), due.tenant()),
                        transaction -> transaction
                                .decide(new SamlKeys.Finish(due.id(), now))
                                .keys()
                                .forEach(transaction.vault()::destroy)))
                .then();
    }

    private Mono<ApplicationView> change(
            RequestContext context, ApplicationId id, Function<LedgerTransaction, SamlKeys.Edit> command) {
        context.caller().authorityOverCredentials();
        Mono<Client> found = applications.find(context.tenantId(), id).switchIfEmpty(Mono.error(Application.NOT_FOUND));
        return found.filter(client -> client.config().saml() != null)
                .switchIfEmpty(Mono.error(Refusal.malformed("not_applicable", "This is no SAML application.")))
                .then(ledger.run(
                        context.origin(),
                        transaction -> transaction
                                .decide(command.apply(transaction))
                                .keys()
                                .forEach(transaction.vault()::destroy)))
                .then(Mono.defer(() -> applications.find(context.tenantId(), id)))
                .map(client -> ApplicationView.of(client, context, null));
    }

    /** It is valid from a day ago, for a service provider whose clock is behind. */
    private SamlCertificate fresh(LedgerTransaction transaction, ApplicationId id) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        CertificateGenerator.Made made = generator.make(id.value(), now.minus(Duration.ofDays(1)), now.plus(LIFETIME));
        return new SamlCertificate(
                made.fingerprint(),
                made.certificate(),
                now.plus(LIFETIME),
                transaction.vault().keep(Owner.TENANT, made.privateKey()),
                null);
    }
}
