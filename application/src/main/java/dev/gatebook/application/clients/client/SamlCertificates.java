package dev.gatebook.application.clients.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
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

/** Issues, rotates and revokes the certificates of SAML applications. As a chore, it finalizes the rotations that are overdue. */
public final class SamlCertificates implements ScheduledTask {
    private static final Duration LIFETIME = Duration.ofDays(3650);
    private static final int USUAL_OVERLAP_S = 604_800;

    private final Ledger ledger;
    private final Applications applications;
    private final CertificateGenerator maker;
    private final Mint mint;
    private final Clock clock;

    public SamlCertificates(
            Ledger ledger, Applications applications, CertificateGenerator maker, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.applications = applications;
        this.maker = maker;
        this.mint = mint;
        this.clock = clock;
    }

    void issueFirst(LedgerTransaction write, ApplicationId id) {
        write.send(new SamlKeys.Issue(id, fresh(write, id)));
    }

    public Mono<ApplicationView> rotate(RequestContext call, ApplicationId id, @Nullable Integer overlapS) {
        int overlap = Input.between("overlap_s", requireNonNullElse(overlapS, USUAL_OVERLAP_S), 1, 31_536_000);
        return change(
                call,
                id,
                write -> new SamlKeys.Rotate(
                        id, fresh(write, id), clock.instant().plusSeconds(overlap)));
    }

    public Mono<ApplicationView> finish(RequestContext call, ApplicationId id) {
        return change(call, id, write -> new SamlKeys.Finish(id, null));
    }

    /** The application is disabled in the same write, and has a new certificate for when it is enabled again. */
    public Mono<ApplicationView> revoke(RequestContext call, ApplicationId id, @Nullable String reason) {
        String why = requireNonNullElse(Input.optionalLine("reason", reason, 1000), "");
        return change(call, id, write -> {
            write.send(new ChangeLifecycle(
                    id, ApplicationTransition.DISABLE, call.caller().authority()));
            return new SamlKeys.Revoke(id, fresh(write, id), why);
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
                        Origin.ofSystem(mint.id(JobId.PREFIX), due.tenant()),
                        write -> write.decide(new SamlKeys.Finish(due.id(), now))
                                .keys()
                                .forEach(write::destroy)))
                .then();
    }

    private Mono<ApplicationView> change(
            RequestContext call, ApplicationId id, Function<LedgerTransaction, SamlKeys.Edit> command) {
        call.caller().authorityOverCredentials();
        Mono<Client> found = applications.find(call.tenantId(), id).switchIfEmpty(Mono.error(Application.NOT_FOUND));
        return found.filter(client -> client.config().saml() != null)
                .switchIfEmpty(Mono.error(Refusal.malformed("not_applicable", "This is no SAML application.")))
                .then(ledger.run(
                        call.origin(),
                        write -> write.decide(command.apply(write)).keys().forEach(write::destroy)))
                .then(Mono.defer(() -> applications.find(call.tenantId(), id)))
                .map(client -> ApplicationView.of(client, call, null));
    }

    /** It is valid from a day ago, for a service provider whose clock is behind. */
    private SamlCertificate fresh(LedgerTransaction write, ApplicationId id) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        CertificateGenerator.Made made = maker.make(id.value(), now.minus(Duration.ofDays(1)), now.plus(LIFETIME));
        return new SamlCertificate(
                made.fingerprint(),
                made.certificate(),
                now.plus(LIFETIME),
                write.keep(Owner.TENANT, made.privateKey()),
                null);
    }
}
