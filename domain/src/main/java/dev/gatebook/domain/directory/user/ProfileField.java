package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The lines of text in a profile that are no identifier. The API, imports, exports, tokens, providers' mappings and the
 * console all follow this list.
 */
public enum ProfileField implements Choice {
    NAME("Name", Kind.NAME),
    GIVEN_NAME("Given name", Kind.NAME),
    FAMILY_NAME("Family name", Kind.NAME),
    PICTURE("Picture URL", Kind.URL),
    LOCALE("Locale", Kind.LANGUAGE);

    private enum Kind {
        NAME,
        URL,
        LANGUAGE
    }

    private final String label;
    private final Kind kind;

    ProfileField(String label, Kind kind) {
        this.label = label;
        this.kind = kind;
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(ProfileField::value).toList();
    }

    /** Each field with its value, which may be null. */
    public static Map<ProfileField, @Nullable String> each(Function<ProfileField, @Nullable String> value) {
        Map<ProfileField, @Nullable String> all = new EnumMap<>(ProfileField.class);
        for (ProfileField field : values()) {
            all.put(field, value.apply(field));
        }
        return all;
    }

    public String label() {
        return label;
    }

    /** A name is found by a search for users, and is struck from the reason for their erasure. */
    boolean isName() {
        return kind == Kind.NAME;
    }

    @Nullable
    String check(@Nullable String text) {
        return switch (kind) {
            case NAME -> Input.optionalLine(value(), text, 256);
            case URL -> matching(text, 2000, "https?://[^\\s/]\\S*", "an http or https URL");
            case LANGUAGE -> matching(text, 35, "[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*", "a language tag such as en-GB");
        };
    }

    private @Nullable String matching(@Nullable String text, int maxLength, String pattern, String description) {
        String line = Input.optionalLine(value(), text, maxLength);
        if (line != null && !line.matches(pattern)) {
            throw Refusal.invalid(value(), "must be " + description);
        }
        return line;
    }
}
