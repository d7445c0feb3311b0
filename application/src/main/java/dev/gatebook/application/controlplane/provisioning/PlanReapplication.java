package dev.gatebook.application.controlplane.provisioning;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.plan.PlanAdministration;
import dev.gatebook.application.tenancy.plan.Plans;
import dev.gatebook.application.tenancy.tenant.TenantView;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.tenant.Tenant;
import dev.gatebook.domain.tenancy.tenant.TenantCommands;
import java.util.Map;
import reactor.core.publisher.Mono;

/** Starts an update of each tenant that lacks its edited plan's values. While a saga might yet apply the old ones, it tries again. */
@ApplicationService
final class PlanReapplication implements Job {
    private final Tenants tenants;
    private final Plans plans;
    private final SagaDriver driver;

    PlanReapplication(Tenants tenants, Plans plans, SagaDriver driver) {
        this.tenants = tenants;
        this.plans = plans;
        this.driver = driver;
    }

    @Override
    public JobKind kind() {
        return PlanAdministration.REAPPLY_PLAN;
    }

    @Override
    public Mono<Void> run(ChainId system, String subject) {
        String[] parts = subject.split(" ", 2);
        Plan plan = new Plan(parts[0]);
        return plans.knobsOf(plan)
                .flatMapMany(knobs -> PageRequest.all(
                                page -> tenants.onOrChangingPlan(plan, page),
                                tenant -> tenant.id().value())
                        .concatMapDelayError(tenant -> update(parts[1], tenant, knobs)))
                .then();
    }

    private Mono<Void> update(String job, TenantView tenant, Map<String, Integer> knobs) {
        if (tenant.workflow().underWay()) {
            return Mono.error(Tenant.BUSY);
        }
        OrganizationId organization = requireNonNull(tenant.organizationId());
        return tenants.byId(tenant.id())
                .filter(context -> context.state().isProvisioned()
                        && !context.settings().plan().equals(knobs))
                .flatMap(stale -> driver.start(
                        Origin.ofSystem(job, organization),
                        new TenantCommands.ReapplyPlan(tenant.id(), driver.order(Actor.SYSTEM))))
                .then();
    }
}
