package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.util.Locale;

/** The name of a plan. */
public record Plan(String value) implements Value {
    public static Plan parse(String field, String text) {
        if (!text.matches("[A-Za-z][A-Za-z0-9_]{0,31}")) {
            throw Refusal.invalid(field, "must be a letter and up to 31 more letters, digits and underscores");
        }
        return new Plan(text.toUpperCase(Locale.ROOT));
    }
}
