package dev.gatebook.domain.tenancy.settings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Value;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tenant's settings: the values that it has set by key, else its plan's, else the defaults. */
public record Settings(Map<String, Object> overrides, Map<String, Integer> plan) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings(Map<String, Object> overrides) {
        this(overrides, Map.of());
    }

    public @Nullable Object get(Setting setting) {
        Object own = override(setting);
        return own != null ? own : inherited(setting);
    }

    /** Null is no limit. */
    public @Nullable Integer limit(Knob knob) {
        return (Integer) get(knob.setting());
    }

    @Nullable
    Object inherited(Setting setting) {
        Integer planned = plan.get(setting.value());
        return planned != null ? planned : setting.standard();
    }

    /** Only the operator goes above the plan, and anyone may have what the plan gives. */
    Clearance clearanceFor(Setting setting, @Nullable Object value) {
        Integer ceiling = plan.get(setting.value());
        if (ceiling != null && value instanceof Integer number && number >= ceiling) {
            return number > ceiling ? Clearance.OPERATOR : Clearance.SCOPED;
        }
        return setting.clearanceFor(value);
    }

    /** Null where the tenant follows the default. */
    @Nullable
    Object override(Setting setting) {
        return overrides.get(setting.value());
    }

    public boolean flag(Setting setting) {
        return Boolean.TRUE.equals(get(setting));
    }

    public int number(Setting setting) {
        return ((Number) requireNonNull(get(setting))).intValue();
    }

    public Duration seconds(Setting setting) {
        return Duration.ofSeconds(number(setting));
    }

    public @Nullable String text(Setting setting) {
        return get(setting) instanceof String text ? text : null;
    }

    public List<String> texts(Setting setting) {
        return get(setting) instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
    }

    public Map<String, String> textsByName(Setting setting) {
        Map<String, String> texts = new HashMap<>();
        if (get(setting) instanceof Map<?, ?> named) {
            named.forEach((name, text) -> texts.put(String.valueOf(name), String.valueOf(text)));
        }
        return texts;
    }

    public boolean lists(Setting setting, Value item) {
        return get(setting) instanceof List<?> items && items.contains(item.value());
    }

    /** Null returns the setting to its default. */
    public Settings with(Setting setting, @Nullable Object value) {
        Map<String, Object> changed = new HashMap<>(overrides);
        changed.compute(setting.value(), (key, old) -> value);
        return new Settings(Map.copyOf(changed), plan);
    }

    public Settings after(PolicyUpdated event) {
        Settings settings = this;
        for (Map.Entry<String, SettingChange> change : requireNonNullElse(
                        event.diff().value(), Map.<String, SettingChange>of())
                .entrySet()) {
            settings = settings.with(
                    Choice.parse(Setting.class, "setting", change.getKey()),
                    change.getValue().to());
        }
        return settings;
    }

    /** Every readable setting, nested by policy, as a caller with this clearance may see it. */
    public Map<String, @Nullable Object> document(Clearance clearance) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        Map<String, Map<String, @Nullable Object>> policies = new HashMap<>();
        for (Setting setting : Setting.values()) {
            Object shown = setting.shown(get(setting), clearance);
            if (setting.policy().equals(setting.value())) {
                document.put(setting.value(), shown);
            } else if (!setting.isWriteOnly()) {
                Map<String, @Nullable Object> policy =
                        policies.computeIfAbsent(setting.policy(), name -> new LinkedHashMap<>());
                policy.put(setting.value().substring(setting.policy().length() + 1), shown);
                document.put(setting.policy(), policy);
            }
        }
        return document;
    }

    /** How long a proof counts as recent, for what needs step-up. */
    public Duration stepUpWindow() {
        return seconds(Setting.MFA_ELEVATION);
    }
}
