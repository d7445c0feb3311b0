package dev.gatebook.domain.tenancy.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a setting's JSON value and returns its normal form. */
@FunctionalInterface
interface SettingShape {
    Object check(String key, Object value);

    static SettingShape flag() {
        return (key, value) -> as(Boolean.class, key, value, "true or false");
    }

    static SettingShape number(int min, int max) {
        return (key, value) -> Input.between(
                key, as(Integer.class, key, value, "a whole number between " + min + " and " + max), min, max);
    }

    /** A number of seconds, up to ten years. */
    static SettingShape seconds(int min) {
        return number(min, 315_360_000);
    }

    static SettingShape text(String pattern, String description) {
        Pattern form = Pattern.compile(pattern);
        return (key, value) -> {
            if (value instanceof String text
                    && text.length() <= 255
                    && form.matcher(text).matches()) {
                return text;
            }
            throw Refusal.invalid(key, "must be " + description);
        };
    }

    static SettingShape list(BiFunction<String, String, String> item) {
        return (key, value) -> {
            List<?> items = as(List.class, key, value, "a list of strings");
            List<String> texts = items.stream()
                    .map(each -> as(String.class, key, each, "a list of strings"))
                    .toList();
            return Input.each(key, texts, 100, text -> item.apply(key, text));
        };
    }

    static SettingShape object() {
        return (key, value) -> FreeForm.object(key, FreeForm.merge(null, as(Map.class, key, value, "an object")));
    }

    static SettingShape codesByContact() {
        SettingShape code = text("[0-9]{4,10}", "an object of contacts and their codes of 4 to 10 digits");
        return (key, value) -> {
            Map<?, ?> codes = (Map<?, ?>) object().check(key, value);
            codes.values().forEach(each -> code.check(key, each));
            return codes;
        };
    }

    static SettingShape templates() {
        return (key, value) -> {
            Map<?, ?> texts = (Map<?, ?>) object().check(key, value);
            if (!texts.values().stream()
                    .allMatch(
                            each -> each instanceof String text && text.contains("{{otp}}") && text.length() <= 500)) {
                throw Refusal.invalid(
                        key, "must be an object of names and texts, each with {{otp}} and at most 500 characters");
            }
            return texts;
        };
    }

    static SettingShape url() {
        return (key, value) -> Input.required(key, HttpUrl.parseOptional(key, as(String.class, key, value, "a URL")))
                .requireKeepsSecrets(key)
                .value();
    }

    static SettingShape region() {
        return text(
                String.join("|", Locale.getISOCountries()) + "|AC|TA|XK", "a country's code in capitals, such as US");
    }

    static SettingShape aesKey() {
        return (key, value) -> {
            String text = Input.storable(key, as(String.class, key, value, "a string"));
            if (!Set.of(16, 24, 32).contains(text.getBytes(UTF_8).length)) {
                throw Refusal.invalid(key, "must be 16, 24 or 32 bytes long");
            }
            return text;
        };
    }

    private static <T> T as(Class<T> type, String key, @Nullable Object value, String description) {
        if (!type.isInstance(value)) {
            throw Refusal.invalid(key, "must be " + description);
        }
        return type.cast(value);
    }
}
