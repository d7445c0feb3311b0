package dev.gatebook.domain.settings;

import dev.gatebook.domain.access.Clearance;
import dev.gatebook.domain.ledger.Change;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.FreeForm;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.VaultRef;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A requested edit, by setting. Null asks for the default, and an object merges into the present one. */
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

    /** What the patch would change, checked. */
    Map<Setting, Change> changesTo(Settings settings, Clearance clearance) {
        Map<Setting, Change> changes = new EnumMap<>(Setting.class);
        values.forEach((setting, value) -> {
            Object before = settings.get(setting);
            Object after;
            if (value == null) {
                after = setting.standard();
            } else if (setting.isWriteOnly()) {
                after = value;
            } else {
                after = setting.check(value instanceof Map<?, ?> fields ? FreeForm.merge(before, fields) : value);
            }
            // Naming a code takes the clearance even if nothing changes, or the answer would confirm a guess.
            if (!Objects.equals(before, after) || setting.holdsCodes(value)) {
                clearance.require(setting.clearanceFor(after), setting.value());
            }
            if (!Objects.equals(before, after)) {
                changes.put(setting, new Change(before, after));
            }
        });
        return changes;
    }

    private static Refusal unknown(String key) {
        return Refusal.invalid("unknown_field", key, "is not a setting");
    }
}
