package dev.gatebook.domain.shared.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rules for JSON objects whose fields a tenant chooses, such as a user's attributes. */
public final class FreeForm {
    private static final int MAX_BYTES = 16 * 1024;
    private static final int MAX_DIGITS = 100;
    // The exponents of a double, which is what most readers of JSON make of a number.
    private static final int MIN_EXPONENT = -324;
    private static final int MAX_EXPONENT = 308;

    private FreeForm() {}

    /** Checks an object's text, its numbers and its size as compact JSON. An absent object is empty. */
    public static Map<String, Object> object(String field, @Nullable Map<String, Object> object) {
        if (object == null) {
            return Map.of();
        }
        if (size(field, object) > MAX_BYTES) {
            throw Refusal.invalid(field, "must be at most 16 KiB as JSON");
        }
        return Collections.unmodifiableMap(new LinkedHashMap<>(object));
    }

    /** RFC 7386: objects merge field by field, and null removes a field. */
    public static Map<String, Object> merge(@Nullable Object target, Map<?, ?> patch) {
        Map<String, Object> merged = new LinkedHashMap<>();
        if (target instanceof Map<?, ?> fields) {
            fields.forEach((name, value) -> merged.put(name.toString(), value));
        }
        patch.forEach((key, value) -> {
            String name = key.toString();
            if (value == null) {
                merged.remove(name);
            } else {
                merged.put(name, value instanceof Map<?, ?> nested ? merge(merged.get(name), nested) : value);
            }
        });
        return merged;
    }

    /** About its bytes as compact JSON. It checks text and numbers on the way. */
    public static long size(String field, @Nullable Object value) {
        if (value instanceof Map<?, ?> fields) {
            return Math.max(
                    2,
                    1
                            + fields.entrySet().stream()
                                    .mapToLong(entry -> size(field, entry.getKey()) + size(field, entry.getValue()) + 2)
                                    .sum());
        }
        if (value instanceof List<?> items) {
            return Math.max(
                    2,
                    1 + items.stream().mapToLong(item -> size(field, item) + 1).sum());
        }
        if (value instanceof String text) {
            return Input.storable(field, text).getBytes(UTF_8).length + 2L;
        }
        if (value instanceof Number number && !isWithinBounds(number)) {
            throw Refusal.invalid(
                    field,
                    "must hold only numbers of at most " + MAX_DIGITS + " digits, with an exponent from " + MIN_EXPONENT
                            + " to " + MAX_EXPONENT);
        }
        return String.valueOf(value).length();
    }

    private static boolean isWithinBounds(Number number) {
        BigDecimal decimal;
        try {
            decimal = number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
        } catch (NumberFormatException notFinite) {
            return false;
        }
        long exponent = decimal.precision() - 1L - decimal.scale();
        return decimal.precision() <= MAX_DIGITS && exponent >= MIN_EXPONENT && exponent <= MAX_EXPONENT;
    }
}
