package dev.gatebook.domain.tenancy.plan;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** The installation's plans and policy: one stream, on the chain of the tenant system. */
public class Platform {
    private static final String STREAM = "platform";

    public record Start() implements Command {}

    /** Answers whether anything changed. */
    public interface Edit extends Decision<Boolean> {
        @TargetAggregateIdentifier
        default String stream() {
            return STREAM;
        }

        @Override
        default Class<Boolean> outcomeType() {
            return Boolean.class;
        }
    }

    public record DefinePlan(Plan plan, Map<String, Integer> knobs) implements Edit {}

    public record SetMfaDefault(boolean required) implements Edit {}

    @AggregateIdentifier
    @Nullable
    String stream;

    private final Map<Plan, Map<String, Integer>> plans = new HashMap<>();
    private boolean mfaDefault;

    Platform() {}

    @CommandHandler
    Platform(Start command) {
        apply(first(
                "FREE",
                Map.of(
                        Knob.MAX_USERS,
                        1000,
                        Knob.MAX_STAFF,
                        3,
                        Knob.MAX_APPLICATIONS,
                        10,
                        Knob.RETENTION_DAYS,
                        30,
                        Knob.RATE_PER_IP,
                        300,
                        Knob.RATE_MESSAGES,
                        10,
                        Knob.RATE_RESETS,
                        3)));
        apply(first(
                "PRO",
                Map.of(
                        Knob.MAX_USERS,
                        100_000,
                        Knob.MAX_STAFF,
                        25,
                        Knob.MAX_APPLICATIONS,
                        100,
                        Knob.RETENTION_DAYS,
                        365,
                        Knob.RATE_PER_IP,
                        1200,
                        Knob.RATE_MESSAGES,
                        20,
                        Knob.RATE_RESETS,
                        5)));
        apply(first(
                "ENTERPRISE",
                Map.of(
                        Knob.RETENTION_DAYS,
                        2555,
                        Knob.RATE_PER_IP,
                        6000,
                        Knob.RATE_MESSAGES,
                        50,
                        Knob.RATE_RESETS,
                        10)));
    }

    @CommandHandler
    boolean define(DefinePlan command) {
        boolean changes = !command.knobs().equals(plans.get(command.plan()));
        if (changes) {
            apply(new PlanDefined(command.plan(), command.knobs()));
        }
        return changes;
    }

    @CommandHandler
    boolean set(SetMfaDefault command) {
        boolean changes = command.required() != mfaDefault;
        if (changes) {
            apply(new MfaDefaultChanged(command.required()));
        }
        return changes;
    }

    private static PlanDefined first(String name, Map<Knob, Integer> knobs) {
        Map<String, Integer> byName = new TreeMap<>();
        knobs.forEach((knob, value) -> byName.put(knob.value(), value));
        return new PlanDefined(new Plan(name), byName);
    }

    @EventSourcingHandler
    void on(PlanDefined event) {
        stream = STREAM;
        plans.put(event.plan(), event.knobs());
    }

    @EventSourcingHandler
    void on(MfaDefaultChanged event) {
        mfaDefault = event.required();
    }
}
