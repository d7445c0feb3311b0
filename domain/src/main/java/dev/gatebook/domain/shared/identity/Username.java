package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.util.regex.Pattern;

/** A unique handle. It can look like neither an address nor a phone number. */
public record Username(String value) implements Value {
    private static final Pattern FORM = Pattern.compile("[a-z0-9][a-z0-9._-]{0,63}");

    public static boolean isWellFormed(String normal) {
        return FORM.matcher(normal).matches();
    }

    public static Username parse(String field, String text) {
        String name = Identifier.of(text).value();
        if (!isWellFormed(name)) {
            throw Refusal.invalid(
                    field,
                    "must be up to 64 letters, digits, dots, hyphens and underscores, starting with a letter or digit");
        }
        return new Username(name);
    }
}
