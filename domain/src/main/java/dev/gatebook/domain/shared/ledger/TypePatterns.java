package dev.gatebook.domain.shared.ledger;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses event types. Each pattern is a type, or a prefix that ends in an asterisk. */
public record TypePatterns(List<String> patterns) {
    public static final TypePatterns ALL = new TypePatterns(List.of("*"));

    /** Separated by commas. Without any text, it chooses all. */
    public static TypePatterns parse(@Nullable String text) {
        return text == null
                ? ALL
                : new TypePatterns(
                        Arrays.stream(text.split(",")).map(String::strip).toList());
    }

    public static boolean matches(String pattern, String type) {
        return pattern.endsWith("*") ? type.regionMatches(0, pattern, 0, pattern.length() - 1) : type.equals(pattern);
    }

    public boolean admits(String type) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, type));
    }
}
