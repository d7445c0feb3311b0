package dev.gatebook.application.tenancy.plan;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads plans and the policy. */
public interface Plans {
    /** A knob that it leaves out has its default, and no ceiling. */
    record PlanView(Plan name, Map<String, Integer> knobs, Instant updatedAt) {}

    record Policy(boolean mfaDefault) {}

    /** By name. */
    Mono<List<PlanView>> all();

    Mono<Policy> policy();

    /** The plan of this name, which must exist. */
    default Mono<PlanView> named(String text) {
        Plan wanted = Plan.parse("plan", text);
        return all().map(plans -> plans.stream()
                .filter(plan -> plan.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "plan",
                        "must be one of "
                                + plans.stream()
                                        .map(plan -> plan.name().value())
                                        .collect(Collectors.joining(", ")))));
    }

    default Mono<Optional<Plan>> chosen(@Nullable String text) {
        return Mono.justOrEmpty(text).flatMap(this::named).map(PlanView::name).singleOptional();
    }

    default Mono<Map<String, Integer>> knobsOf(@Nullable Plan plan) {
        return plan == null ? Mono.just(Map.of()) : named(plan.value()).map(PlanView::knobs);
    }
}
