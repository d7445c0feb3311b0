package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A requested edit, by setting. Null asks for what the tenant started with, and an object merges into the present one. */
public record SettingsPatch(Map<Setting, @Nullable Object> values) {
    /** Reads a nested JSON merge patch. A write-only value is checked and handed to the vault. */
    public static SettingsPatch parse(Map<String, Object> document, Function<Secret, VaultRef> vault) {
        Map<Setting, @Nullable Object> values = new EnumMap<>(Setting.class);
        document.forEach((name, value) -> {
            List<Setting> policy = Arrays.stream(Setting.values())
                    .filter(setting -> setting.policy().equals(name))
                    .toList();
            if (policy.isEmpty()) {
                throw unknown(name);
            }
            if (policy.get(0).value().equals(name)) {
                values.put(policy.get(0), value);
            } else if (value instanceof Map<?, ?> fields) {
                fields.forEach((field, inner) -> values.put(
                        Choice.find(Setting.class, name + "." + field).orElseThrow(() -> unknown(name + "." + field)),
                        inner));
            } else if (value == null) {
                policy.forEach(setting -> values.put(setting, null));
            } else {
                throw Refusal.invalid(name, "must be an object");
            }
        });
        values.replaceAll((setting, value) -> setting.isWriteOnly() && value != null
                ? vault.apply(new Secret((String) setting.check(value))).value()
                : value);
        return new SettingsPatch(values);
    }

    /** What the patch would change, checked. A value that equals the default is a choice too, and outlasts that default. */
    Map<Setting, SettingChange> changesTo(Settings settings, Settings baseline, Clearance clearance) {
        Map<Setting, SettingChange> changes = new EnumMap<>(Setting.class);
        values.forEach((setting, value) -> {
            Object chosen = value == null ? baseline.override(setting) : checked(setting, value, settings);
            SettingChange change = new SettingChange(settings.override(setting), chosen, settings.inherited(setting));
            Object after = change.inForce().to();
            // Naming a code takes the clearance even if nothing changes, or the answer would confirm a guess.
            if (change.altersValueInForce() || setting.holdsCodes(value)) {
                clearance.require(settings.clearanceFor(setting, after), setting.value());
            }
            // A caller may send back a value that is not theirs to set, but that does not make it a choice.
            if (!Objects.equals(change.from(), chosen)
                    && clearance.compareTo(settings.clearanceFor(setting, after)) >= 0) {
                changes.put(setting, change);
            }
        });
        return changes;
    }

    private static Object checked(Setting setting, Object value, Settings settings) {
        return setting.isWriteOnly()
                ? value
                : setting.check(
                        value instanceof Map<?, ?> fields ? FreeForm.merge(settings.get(setting), fields) : value);
    }

    private static Refusal unknown(String key) {
        return Refusal.invalid("unknown_field", key, "is not a setting");
    }
}
