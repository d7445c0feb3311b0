package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.Saga;
import dev.gatebook.domain.tenancy.tenant.SagaCommands;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import dev.gatebook.domain.tenancy.tenant.Tenant;
import java.time.Clock;
import java.time.Instant;
import reactor.core.publisher.Mono;

/**
 * Takes a tenant's saga from move to move, as a durable job. Each move commits with its entry on the organization's chain, and the
 * aggregate refuses one that is no longer due, so a crash or a second driver repeats nothing.
 */
@ApplicationService
public final class SagaDriver implements Job {
    public static final JobKind KIND = new JobKind("run_saga");

    private static final System.Logger LOG = System.getLogger(SagaDriver.class.getName());
    private static final SagaMove.Next PAUSE = new SagaMove.Next(null);

    private final Ledger ledger;
    private final SagaSteps steps;
    private final IdGenerator ids;
    private final Clock clock;

    public SagaDriver(Ledger ledger, SagaSteps steps, IdGenerator ids, Clock clock) {
        this.ledger = ledger;
        this.steps = steps;
        this.ids = ids;
        this.clock = clock;
    }

    Saga.SagaRequest order(Actor by) {
        return new Saga.SagaRequest(ids.next(Saga.ID_PREFIX), by.id(), clock.instant());
    }

    /** Sends the command, and queues the job if it starts a saga. */
    Mono<SagaMove.Next> start(Origin origin, SagaMove.Command command) {
        return ledger.write(origin, transaction -> {
            SagaMove.Next next = transaction.decide(command);
            if (next.move() != null) {
                enqueue(transaction, next.move().tenantId(), next.move().workflowId());
            }
            return next;
        });
    }

    /** A job serves one run of a saga, and ends once that is over or cancelled. */
    void enqueue(LedgerTransaction transaction, TenantId tenant, String workflowId) {
        transaction.enqueue(kind(), () -> String.join(" ", tenant.value(), workflowId, ids.next(JobId.PREFIX)));
    }

    /** Makes the moves of a short saga while its caller waits. Any failure is left to the job. */
    Mono<Void> hurry(ChainId organization, SagaMove.Next first) {
        return Mono.just(first)
                .expand(next -> Mono.justOrEmpty(next.move())
                        .flatMap(move -> make(organization, move)
                                .onErrorResume(
                                        Tenant.OVERTAKEN::equals,
                                        overtaken -> ask(organization, move.tenantId(), move.workflowId()))))
                .then()
                .onErrorComplete();
    }

    @Override
    public JobKind kind() {
        return KIND;
    }

    @Override
    public Mono<Void> run(ChainId organization, String subject) {
        String[] ids = subject.split(" ", 3);
        Mono<SagaMove.Next> ask = ask(organization, new TenantId(ids[0]), ids[1]);
        return ask.expand(next -> {
                    SagaMove move = next.move();
                    return move == null || !move.workflowId().equals(ids[1])
                            ? Mono.empty()
                            : make(organization, move)
                                    .onErrorResume(
                                            failure -> !failure.equals(Tenant.OVERTAKEN) && !Refusal.isOutage(failure),
                                            failure -> fail(organization, move, failure))
                                    .onErrorResume(Tenant.OVERTAKEN::equals, overtaken -> ask);
                })
                .then();
    }

    private Mono<SagaMove.Next> ask(ChainId organization, TenantId tenant, String workflowId) {
        return ledger.write(
                Origin.ofSystem(workflowId, organization),
                transaction -> transaction.decide(new SagaCommands.Ask(tenant)));
    }

    private Mono<SagaMove.Next> make(ChainId organization, SagaMove move) {
        Instant startedAt = clock.instant();
        return Mono.defer(() -> steps.prepare(move))
                .flatMap(rest -> ledger.write(Origin.ofSystem(move.workflowId(), organization), transaction -> {
                    SagaMove.Next next = transaction.decide(
                            new SagaCommands.Complete(move.tenantId(), move, startedAt, clock.instant()));
                    rest.accept(transaction);
                    if (next.move() != null && !next.move().workflowId().equals(move.workflowId())) {
                        enqueue(transaction, move.tenantId(), next.move().workflowId());
                    }
                    return next;
                }));
    }

    /** The waits of a job grow with its failures, so each move that fails gets a new job. An outage costs no try. */
    private Mono<SagaMove.Next> fail(ChainId organization, SagaMove move, Throwable failure) {
        String error = failure instanceof Refusal refusal ? refusal.code() : "internal_error";
        return ledger.write(Origin.ofSystem(move.workflowId(), organization), transaction -> {
                    SagaMove.Next next =
                            transaction.decide(new SagaCommands.Fail(move.tenantId(), move, error, clock.instant()));
                    if (move.attempt() > 1) {
                        return next;
                    }
                    enqueue(transaction, move.tenantId(), move.workflowId());
                    return PAUSE;
                })
                .flatMap(next -> {
                    if (move.isSameAs(next.move())) {
                        return Mono.error(failure);
                    }
                    LOG.log(
                            System.Logger.Level.WARNING,
                            "The step " + move.step().value() + " of " + move.workflowId() + " failed",
                            failure);
                    return Mono.just(next);
                });
    }
}
