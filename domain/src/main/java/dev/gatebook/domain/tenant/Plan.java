package dev.gatebook.domain.tenant;

import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Value;
import java.util.Locale;
import java.util.Set;

/** The name of the plan that a tenant is on. */
public record Plan(String value) implements Value {
    private static final Set<String> NAMES = Set.of("FREE", "PRO", "ENTERPRISE");

    public static Plan parse(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        if (!NAMES.contains(name)) {
            throw Refusal.invalid("plan", "must be one of FREE, PRO, ENTERPRISE");
        }
        return new Plan(name);
    }
}
