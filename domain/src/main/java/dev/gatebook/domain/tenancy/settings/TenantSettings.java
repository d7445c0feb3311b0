package dev.gatebook.domain.tenancy.settings;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** Keeps a tenant's settings on the tenant's own chain, with one event for each policy that an edit changes. */
public class TenantSettings {
    @AggregateIdentifier
    @Nullable
    String stream;

    private Settings baseline = Settings.DEFAULTS;
    private Settings settings = Settings.DEFAULTS;
    private final Set<Knob> setByOperator = new HashSet<>();

    TenantSettings() {}

    @CommandHandler
    TenantSettings(InitializeSettings command) {
        apply(command.event());
    }

    @CommandHandler
    void initialize(InitializeSettings.Again command) {
        apply(command.first().event());
    }

    /** An override that takes the operator under the new plan goes, unless the operator has set it. */
    @CommandHandler
    void follow(ApplyPlan command) {
        apply(new PlanApplied(command.tenantId(), command.plan(), command.knobs()));
        Map<Setting, @Nullable Object> excess = new EnumMap<>(Setting.class);
        for (Knob knob : Knob.values()) {
            if (!setByOperator.contains(knob)
                    && settings.override(knob.setting()) instanceof Integer own
                    && settings.clearanceFor(knob.setting(), own) == Clearance.OPERATOR) {
                excess.put(knob.setting(), null);
            }
        }
        change(new ChangeSettings(command.tenantId(), new SettingsPatch(excess), Clearance.SCOPED));
    }

    static String streamOf(TenantId tenant) {
        return tenant.value() + ".settings";
    }

    @CommandHandler
    ChangeSettings.Result change(ChangeSettings command) {
        Map<String, Map<String, SettingChange>> byPolicy = new LinkedHashMap<>();
        List<VaultRef> replacedSecrets = new ArrayList<>();
        Map<Setting, SettingChange> changes = command.patch().changesTo(settings, baseline, command.clearance());
        changes.forEach((setting, change) -> {
            byPolicy.computeIfAbsent(setting.policy(), name -> new LinkedHashMap<>())
                    .put(setting.value(), change);
            if (setting.isWriteOnly() && change.from() instanceof String old) {
                replacedSecrets.add(new VaultRef(old));
            }
        });
        byPolicy.forEach((policy, diff) -> apply(new PolicyUpdated(
                command.tenantId(), policy, new Personal<>(Owner.TENANT, diff), sessionLimitsEndedBy(diff))));
        for (Knob knob : Knob.values()) {
            SettingChange change = changes.get(knob.setting());
            if (change != null) {
                apply(new KnobSet(command.tenantId(), knob, settings.limit(knob)));
                apply(new KnobOverrideSet(
                        command.tenantId(),
                        knob,
                        (Integer) change.inForce().from(),
                        settings.limit(knob),
                        settings.plan().get(knob.value()),
                        change.to() == null,
                        command.clearance() == Clearance.OPERATOR));
            } else if (command.clearance() == Clearance.OPERATOR
                    && command.patch().values().get(knob.setting()) != null
                    && !setByOperator.contains(knob)) {
                // The operator makes a tenant's override their own by naming it.
                apply(new KnobOverrideSet(
                        command.tenantId(),
                        knob,
                        settings.limit(knob),
                        settings.limit(knob),
                        settings.plan().get(knob.value()),
                        false,
                        true));
            }
        }
        return new ChangeSettings.Result(settings, replacedSecrets);
    }

    private PolicyUpdated.@Nullable FormerSessionLimits sessionLimitsEndedBy(Map<String, SettingChange> diff) {
        return diff.containsKey(Setting.SESSION_IDLE.value()) || diff.containsKey(Setting.SESSION_MAX.value())
                ? new PolicyUpdated.FormerSessionLimits(
                        settings.seconds(Setting.SESSION_IDLE), settings.seconds(Setting.SESSION_MAX))
                : null;
    }

    @EventSourcingHandler
    void on(PlanApplied event) {
        settings = new Settings(settings.overrides(), event.knobs());
    }

    @EventSourcingHandler
    void on(KnobOverrideSet event) {
        if (event.byOperator()) {
            setByOperator.add(event.knob());
        } else {
            setByOperator.remove(event.knob());
        }
    }

    @EventSourcingHandler
    void on(SettingsInitialized event) {
        stream = streamOf(event.tenantId());
        baseline = new Settings(event.overrides());
        settings = baseline;
    }

    @EventSourcingHandler
    void on(PolicyUpdated event) {
        settings = settings.after(event);
    }
}
