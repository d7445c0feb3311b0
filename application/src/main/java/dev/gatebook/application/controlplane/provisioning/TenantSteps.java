package dev.gatebook.application.controlplane.provisioning;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.plan.Plans;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.domain.tenancy.settings.ApplyPlan;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import java.util.function.Consumer;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Hands each move to the class that does it. */
@ApplicationService
final class TenantSteps implements SagaSteps {
    private final ProvisioningSteps provisioning;
    private final DeprovisioningSteps deprovisioning;
    private final Plans plans;
    private final Organizations organizations;

    TenantSteps(
            ProvisioningSteps provisioning,
            DeprovisioningSteps deprovisioning,
            Plans plans,
            Organizations organizations) {
        this.provisioning = provisioning;
        this.deprovisioning = deprovisioning;
        this.plans = plans;
        this.organizations = organizations;
    }

    @Override
    public Mono<Consumer<LedgerTransaction>> prepare(SagaMove move) {
        return switch (move.step()) {
            case SIGNING_KEY, SETTINGS, BUILT_IN_APPLICATION -> outfit(move);
            case FIRST_STAFF -> move.undo() ? outfit(move) : seatCreator(move);
            case KNOBS -> applyPlan(move);
            // These change the tenant's own record, which its aggregate does as it takes the move.
            case RENAME, SWITCH_PLAN -> Mono.just(transaction -> {});
            case END_SESSIONS, CLOSE_LEDGER, WRITE_ARCHIVE, DESTROY_KEYS, REMOVE_ROWS -> deprovisioning.prepare(move);
        };
    }

    private Mono<Consumer<LedgerTransaction>> outfit(SagaMove move) {
        return Mono.fromSupplier(() -> provisioning.prepare(move)).subscribeOn(Schedulers.boundedElastic());
    }

    /** A reset can come long after the request, when its author is no admin any more. */
    private Mono<Consumer<LedgerTransaction>> seatCreator(SagaMove move) {
        Provisioning.RequestedTenant wanted = ((Provisioning) move.saga()).wanted();
        return organizations
                .member(requireNonNull(wanted.organizationId()), requireNonNull(wanted.firstStaff()))
                .filter(member -> member.role().covers(OrganizationRole.ADMIN))
                .flatMap(member -> outfit(move))
                .defaultIfEmpty(transaction -> {});
    }

    private Mono<Consumer<LedgerTransaction>> applyPlan(SagaMove move) {
        Plan plan = move.saga().planToApply();
        return plans.knobsOf(plan)
                .map(knobs -> transaction ->
                        transaction.on(move.tenantId()).send(new ApplyPlan(move.tenantId(), plan, knobs)));
    }
}
