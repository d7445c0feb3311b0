package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A setting whose default and ceiling come from the tenant's plan. */
public enum Knob implements Choice {
    MAX_USERS(Setting.MAX_USERS),
    MAX_STAFF(Setting.MAX_STAFF),
    MAX_APPLICATIONS(Setting.MAX_APPLICATIONS),
    RETENTION_DAYS(Setting.AUDIT_RETENTION_DAYS),
    RATE_PER_IP(Setting.RATE_PER_IP),
    RATE_MESSAGES(Setting.RATE_MESSAGES),
    RATE_RESETS(Setting.RATE_RESETS);

    public static final String LIMIT_REACHED = "limit_reached";

    private final Setting setting;

    Knob(Setting setting) {
        this.setting = setting;
    }

    @Override
    public String value() {
        return setting.value();
    }

    public Setting setting() {
        return setting;
    }

    /** A plan's values by name, checked. Null leaves a knob out. */
    public static Map<String, Integer> parseAll(Map<String, ? extends @Nullable Object> sent) {
        Map<String, Integer> values = new TreeMap<>();
        sent.forEach((name, value) -> {
            Knob knob = Choice.find(Knob.class, name)
                    .orElseThrow(() -> Refusal.invalid("unknown_field", name, "is not a knob"));
            if (value != null) {
                values.put(name, (Integer) knob.setting.check(value));
            }
        });
        return values;
    }

    public Refusal reached(int limit) {
        return Refusal.forbidden(LIMIT_REACHED, "This would pass the tenant's limit " + value() + " of " + limit + ".");
    }
}
