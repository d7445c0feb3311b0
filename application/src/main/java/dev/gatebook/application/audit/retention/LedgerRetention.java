package dev.gatebook.application.audit.retention;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.PruningStage;
import java.time.Clock;
import java.time.Duration;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Prunes every tenant's ledger of what is past its retention and spent. */
@ApplicationService
public final class LedgerRetention implements ScheduledTask {
    private final Chains chains;
    private final Tenants tenants;
    private final AuditLog log;
    private final Pruner pruner;
    private final Ledger ledger;
    private final IdGenerator ids;
    private final Clock clock;

    public LedgerRetention(
            Chains chains, Tenants tenants, AuditLog log, Pruner pruner, Ledger ledger, IdGenerator ids, Clock clock) {
        this.chains = chains;
        this.tenants = tenants;
        this.log = log;
        this.pruner = pruner;
        this.ledger = ledger;
        this.ids = ids;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "prune_ledgers";
    }

    @Override
    public Duration interval() {
        return Duration.ofHours(1);
    }

    /** One tenant's failure does not keep the others waiting. */
    @Override
    public Mono<Void> run() {
        return chains.all()
                .map(Chains.Head::chain)
                .ofType(TenantId.class)
                .concatMapDelayError(this::prune)
                .then();
    }

    public Mono<Void> prune(TenantId tenant) {
        Origin origin = Origin.ofSystem(ids.next("req_"), tenant);
        return tenants.byId(tenant)
                .flatMap(log::retained)
                .flatMapMany(retained -> Flux.fromIterable(PruningStage.IN_ORDER)
                        .concatMap(kind -> prune(origin, kind, retained.after())))
                .then();
    }

    private Flux<Long> prune(Origin origin, PruningStage kind, long horizon) {
        return Mono.just(0L)
                .expand(after -> after >= horizon
                        ? Mono.empty()
                        : ledger.write(
                                origin,
                                transaction -> pruner.prune(
                                        transaction, kind, new AuditFeed.Span(after, horizon), clock.instant())));
    }
}
