package dev.gatebook.application.tenancy.plan;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.tenancy.plan.MfaDefaultChanged;
import dev.gatebook.domain.tenancy.plan.Platform;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** An edited plan reaches its tenants through a job, which starts an update of each. */
@ApplicationService
public final class PlanAdministration {
    public static final JobKind REAPPLY_PLAN = new JobKind("reapply_plan");

    private final Ledger ledger;
    private final Plans plans;
    private final Organizations organizations;
    private final IdGenerator ids;

    public PlanAdministration(Ledger ledger, Plans plans, Organizations organizations, IdGenerator ids) {
        this.ledger = ledger;
        this.plans = plans;
        this.organizations = organizations;
        this.ids = ids;
    }

    public Mono<Plans.PlanView> define(RequestContext context, String name, @Nullable Map<String, Object> knobs) {
        Platform.DefinePlan command =
                new Platform.DefinePlan(Plan.parse("name", name), Knob.parseAll(Input.required("knobs", knobs)));
        return ledger.run(context.origin(), transaction -> {
                    if (transaction.decide(command)) {
                        transaction.enqueue(REAPPLY_PLAN, () -> command.plan().value() + " " + ids.next(JobId.PREFIX));
                    }
                })
                .then(plans.named(name));
    }

    public Mono<Plans.Policy> changePolicy(RequestContext context, @Nullable Boolean mfaDefault) {
        return Mono.justOrEmpty(mfaDefault)
                .flatMap(required -> organizations
                        .all(null)
                        .collectList()
                        .flatMap(all -> ledger.run(context.origin(), transaction -> {
                            if (transaction.decide(new Platform.SetMfaDefault(required))) {
                                all.forEach(organization ->
                                        transaction.on(organization).record(new MfaDefaultChanged(required)));
                            }
                        })))
                .then(plans.policy());
    }
}
