package dev.gatebook.domain.shared.value;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a person in their own language: the key of a message, and its named arguments. An argument is never
 * read as a pattern or a key, so it may be anything that a user has typed.
 */
public record Text(
        @StoredAs("key") String key, @StoredAs("arguments") Map<String, Argument> arguments) {

    /** Exactly one of the three is present. */
    public record Argument(
            @StoredAs("value") @Nullable String value,
            @StoredAs("count") @Nullable Long count,
            @StoredAs("text") @Nullable Text text) {}

    /** The key must be a literal, followed directly by each {@code with}, so that a test can compare it with the bundles. */
    public static Text of(String key) {
        return new Text(key, Map.of());
    }

    /** Words that are the same in every language, such as a name. */
    public static Text verbatim(String words) {
        return Text.of("common.verbatim").with("words", words);
    }

    public Text with(String name, String value) {
        return with(name, new Argument(value, null, null));
    }

    /** For a number that chooses a plural form. */
    public Text with(String name, long count) {
        return with(name, new Argument(null, count, null));
    }

    /** For a part that is translated too. */
    public Text with(String name, Text part) {
        return with(name, new Argument(null, null, part));
    }

    private Text with(String name, Argument argument) {
        Map<String, Argument> more = new HashMap<>(arguments);
        more.put(name, argument);
        return new Text(key, Map.copyOf(more));
    }

    /** Only the key, since an argument may be personal or a one-time code. */
    @Override
    public String toString() {
        return "Text[" + key + "]";
    }
}
