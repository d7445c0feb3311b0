package dev.gatebook.application.audit.rebuild;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.domain.audit.log.RebuildRequested;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One rebuild at a time, as a durable job that takes the chains in order. */
@ApplicationService
public final class Rebuilds implements Job {
    static final JobKind KIND = new JobKind("rebuild_projections");

    private static final TransientRecord<RebuildRun> RUN =
            new TransientRecord<>("rebuild", "rebuild", RebuildRun.class);
    private static final Duration REMEMBERED = Duration.ofDays(30);
    private static final Duration PROGRESS = Duration.ofMillis(500);

    /** Without projections it is for all, and without a tenant, its id or slug, for every chain. */
    public record Form(
            @Nullable List<String> projections, @Nullable String tenant) {}

    public enum State implements Choice {
        LIVE,
        REBUILDING
    }

    /** Of the projection's part in the latest rebuild, if it had one. */
    public record Progress(
            long done, long total, @Nullable TenantId tenantId, List<String> errors, Instant startedAt) {}

    public record Status(String name, State state, @Nullable Progress progress) {}

    private final Projections projections;
    private final Chains chains;
    private final TenantResolution resolution;
    private final TransientRecords transientRecords;
    private final Ledger ledger;
    private final IdGenerator ids;
    private final Clock clock;

    public Rebuilds(
            Projections projections,
            Chains chains,
            TenantResolution resolution,
            TransientRecords transientRecords,
            Ledger ledger,
            IdGenerator ids,
            Clock clock) {
        this.projections = projections;
        this.chains = chains;
        this.resolution = resolution;
        this.transientRecords = transientRecords;
        this.ledger = ledger;
        this.ids = ids;
        this.clock = clock;
    }

    public Mono<List<Status>> status(RequestContext context) {
        return transientRecords.peek(context.tenantId(), RUN).singleOptional().map(run -> statusOf(run.orElse(null)));
    }

    public Mono<List<Status>> start(RequestContext context, Form form) {
        List<String> chosen = Input.each("projections", form.projections(), 100, name -> name);
        if (!projections.names().containsAll(chosen)) {
            throw Refusal.invalid("projections", "must be among " + String.join(", ", projections.names()));
        }
        List<String> names = chosen.isEmpty() ? List.copyOf(projections.names()) : chosen;
        return resolution
                .named(Stream.ofNullable(form.tenant()).toList())
                .map(TenantContext::id)
                .singleOptional()
                .flatMap(tenant -> headsOf(tenant.orElse(null))
                        .reduce(0L, (sum, head) -> sum + head.position())
                        .map(total -> new RebuildRun(
                                ids.next("job_"),
                                names,
                                tenant.orElse(null),
                                true,
                                "",
                                0,
                                0,
                                total,
                                List.of(),
                                clock.instant())))
                .delayUntil(run -> ledger.run(context.origin(), transaction -> begin(transaction, run)))
                .map(this::statusOf);
    }

    @Override
    public JobKind kind() {
        return KIND;
    }

    @Override
    public Mono<Void> run(ChainId home, String id) {
        Origin origin = Origin.ofSystem(id, home);
        return transientRecords
                .peek(home, RUN)
                .filter(run -> run.id().equals(id) && run.running())
                .flatMap(first -> {
                    AtomicReference<RebuildRun> run = new AtomicReference<>(first);
                    return headsOf(first.tenant())
                            .filter(head -> head.chain().value().compareTo(first.after()) > 0)
                            .concatMap(head -> rebuild(origin, requireNonNull(run.get()), head)
                                    .doOnNext(run::set))
                            .then(Mono.defer(
                                    () -> keep(origin, requireNonNull(run.get()).ended())));
                })
                .then();
    }

    private void begin(LedgerTransaction transaction, RebuildRun run) {
        RebuildRun last = transaction.transients().read(RUN);
        if (last != null && last.running()) {
            throw Refusal.conflict("rebuild_running", "A rebuild is running. Wait for its end.");
        }
        transaction.transients().put(RUN, run, clock.instant().plus(REMEMBERED));
        transaction.record(new RebuildRequested(run.projections(), run.tenant()));
        transaction.enqueue(kind(), run::id);
    }

    /** An outage makes the job try again. Any other failure is the chain's own, and the next chain has its turn. */
    private Mono<RebuildRun> rebuild(Origin origin, RebuildRun run, Chains.Head head) {
        return projections
                .rebuild(head.chain(), run.projections())
                .sample(PROGRESS)
                .onBackpressureLatest()
                .concatMap(position -> keep(origin, run.at(position)), 0)
                .then(Mono.just(run.past(head, null)))
                .onErrorResume(
                        failure -> !Refusal.isOutage(failure),
                        failure -> Mono.just(run.past(
                                head,
                                head.chain().value() + ": "
                                        + (failure instanceof Refusal
                                                ? failure.getMessage()
                                                : "The rebuild failed; the server's log says why."))))
                .flatMap(reached -> keep(origin, reached));
    }

    private Mono<RebuildRun> keep(Origin origin, RebuildRun run) {
        return ledger.run(
                        origin,
                        transaction -> transaction
                                .transients()
                                .put(RUN, run, clock.instant().plus(REMEMBERED)))
                .thenReturn(run);
    }

    private Flux<Chains.Head> headsOf(@Nullable TenantId tenant) {
        return tenant == null ? chains.all() : chains.head(tenant).flux();
    }

    private List<Status> statusOf(@Nullable RebuildRun run) {
        return projections.names().stream()
                .map(name -> run == null || !run.projections().contains(name)
                        ? new Status(name, State.LIVE, null)
                        : new Status(
                                name,
                                run.running() ? State.REBUILDING : State.LIVE,
                                new Progress(run.done(), run.total(), run.tenant(), run.errors(), run.startedAt())))
                .toList();
    }
}
