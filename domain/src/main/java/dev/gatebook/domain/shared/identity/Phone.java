package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.util.regex.Pattern;

/** A number in E.164 form. */
public record Phone(String value) implements Value {
    private static final Pattern E164 = Pattern.compile("\\+[1-9][0-9]{6,14}");

    public static Phone parse(String field, String text) {
        String number = Identifier.of(text).value();
        if (!E164.matcher(number).matches()) {
            throw Refusal.invalid(field, "must be a number with its country code, such as +14155550123");
        }
        return new Phone(number);
    }
}
