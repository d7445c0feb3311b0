package dev.gatebook.application.audit.retention;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.audit.log.Prunable;
import dev.gatebook.domain.shared.id.TenantId;
import java.time.Clock;
import java.time.Duration;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Prunes every tenant's ledger of what is past its retention and spent. */
public final class Retention implements ScheduledTask {
    private final Chains chains;
    private final Tenants tenants;
    private final AuditLog log;
    private final Pruner pruner;
    private final Ledger ledger;
    private final Mint mint;
    private final Clock clock;

    public Retention(
            Chains chains, Tenants tenants, AuditLog log, Pruner pruner, Ledger ledger, Mint mint, Clock clock) {
        this.chains = chains;
        this.tenants = tenants;
        this.log = log;
        this.pruner = pruner;
        this.ledger = ledger;
        this.mint = mint;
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
        Origin origin = Origin.ofSystem(mint.id("req_"), tenant);
        return tenants.byId(tenant)
                .flatMap(log::retained)
                .flatMapMany(retained ->
                        Flux.fromArray(Prunable.values()).concatMap(kind -> prune(origin, kind, retained.after())))
                .then();
    }

    private Flux<Long> prune(Origin origin, Prunable kind, long horizon) {
        return Mono.just(0L)
                .expand(after -> after >= horizon
                        ? Mono.empty()
                        : ledger.write(
                                origin,
                                write -> pruner.prune(
                                        write, kind, new AuditFeed.Span(after, horizon), clock.instant())));
    }
}
