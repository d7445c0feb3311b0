package dev.gatebook.domain.permissions.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules for the names of a model and for the ids that applications choose. */
public final class ModelNames {
    public static final String NAME = "[A-Za-z0-9_][A-Za-z0-9_-]{0,63}";
    /** By code point, which is the order of UTF-8 bytes. */
    public static final Comparator<String> ID_ORDER = ModelNames::compare;

    private static final Pattern NAMES = Pattern.compile(NAME);
    private static final int MAX_ID_BYTES = 256;

    private ModelNames() {}

    public static boolean isName(String text) {
        return NAMES.matcher(text).matches();
    }

    public static String name(String field, @Nullable String text) {
        String name = Input.required(field, text);
        if (!isName(name)) {
            throw Refusal.invalid(field, "must be 1 to 64 letters, digits, _ or -, and not start with -");
        }
        return name;
    }

    /** Any text, kept exactly as it is. */
    static String id(String field, @Nullable String text) {
        String id = Input.required(field, text);
        if (id.isEmpty() || id.getBytes(UTF_8).length > MAX_ID_BYTES) {
            throw Refusal.invalid(field, "must be 1 to " + MAX_ID_BYTES + " bytes");
        }
        return Input.storable(field, id);
    }

    /** For a message about a name that was looked up without being checked. */
    static String quoted(String text) {
        return isName(text) ? "\"" + text + "\"" : "of that name";
    }

    private static int compare(String left, String right) {
        for (int index = 0; index < Math.min(left.length(), right.length()); index++) {
            if (left.charAt(index) != right.charAt(index)) {
                return Integer.compare(left.codePointAt(index), right.codePointAt(index));
            }
        }
        return Integer.compare(left.length(), right.length());
    }
}
