package dev.gatebook.rest.inbound.tenancy.plan;

import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.plan.PlanAdministration;
import dev.gatebook.application.tenancy.plan.Plans;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/operator")
class PlansController {
    record PlanWanted(@Nullable Map<String, Object> knobs) {}

    record PolicyEdit(@Nullable Boolean mfaDefault) {}

    private final Plans plans;
    private final PlanAdministration administration;

    PlansController(Plans plans, PlanAdministration administration) {
        this.plans = plans;
        this.administration = administration;
    }

    @OperatorOnly
    @GetMapping("/plans")
    Mono<Many<Plans.PlanView>> listPlans() {
        return plans.all().map(Many::whole);
    }

    @OperatorOnly
    @PutMapping("/plans/{name}")
    Mono<One<Plans.PlanView>> definePlan(
            RequestContext context, @PathVariable String name, @RequestBody PlanWanted body) {
        return administration.define(context, name, body.knobs()).map(One::new);
    }

    @OperatorOnly
    @GetMapping("/policy")
    Mono<One<Plans.Policy>> readPolicy() {
        return plans.policy().map(One::new);
    }

    @OperatorOnly
    @PatchMapping("/policy")
    Mono<One<Plans.Policy>> changePolicy(RequestContext context, @RequestBody PolicyEdit body) {
        return administration.changePolicy(context, body.mfaDefault()).map(One::new);
    }
}
