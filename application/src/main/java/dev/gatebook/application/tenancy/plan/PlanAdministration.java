package dev.gatebook.application.tenancy.plan;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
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
public final class PlanAdministration {
    private final Ledger ledger;
    private final Plans plans;
    private final Organizations organizations;
    private final Mint mint;

    public PlanAdministration(Ledger ledger, Plans plans, Organizations organizations, Mint mint) {
        this.ledger = ledger;
        this.plans = plans;
        this.organizations = organizations;
        this.mint = mint;
    }

    public Mono<Plans.PlanView> define(RequestContext call, String name, @Nullable Map<String, Object> knobs) {
        Platform.DefinePlan command =
                new Platform.DefinePlan(Plan.parse("name", name), Knob.parseAll(Input.required("knobs", knobs)));
        return ledger.run(call.origin(), write -> {
                    if (write.decide(command)) {
                        write.enqueue(JobKind.REAPPLY_PLAN, () -> command.plan().value() + " " + mint.id(JobId.PREFIX));
                    }
                })
                .then(plans.named(name));
    }

    public Mono<Plans.Policy> changePolicy(RequestContext call, @Nullable Boolean mfaDefault) {
        return Mono.justOrEmpty(mfaDefault)
                .flatMap(required -> organizations
                        .all(null)
                        .collectList()
                        .flatMap(all -> ledger.run(call.origin(), write -> {
                            if (write.decide(new Platform.SetMfaDefault(required))) {
                                all.forEach(
                                        organization -> write.on(organization).record(new MfaDefaultChanged(required)));
                            }
                        })))
                .then(plans.policy());
    }
}
