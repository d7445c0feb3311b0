package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Personal;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every name that a user has had, for their erasure. */
final class FormerIdentifiers {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final String PHONE_GAP = "[ ()./-]{0,3}";
    private static final int LOCAL_DIGITS = 7;

    private final Set<Identifier> identifiers = new LinkedHashSet<>();
    private final Set<String> words = new LinkedHashSet<>();

    void add(Profile profile) {
        identifiers.addAll(profile.identifiers());
        profile.names()
                .flatMap(BETWEEN_WORDS::splitAsStream)
                .filter(word -> !word.isEmpty())
                .forEach(words::add);
    }

    Set<Identifier> identifiers() {
        return identifiers;
    }

    /** Only whole words go, since what is struck from inside others would spell the name. */
    String strikeFrom(String text) {
        String known = Stream.concat(
                        identifiers.stream()
                                .sorted(Comparator.comparingInt(
                                        name -> -name.value().length()))
                                .map(FormerIdentifiers::pattern),
                        words.stream().map(Pattern::quote))
                .collect(Collectors.joining("|"));
        return known.isEmpty()
                ? text
                : Pattern.compile(
                                "(?<![\\p{L}\\p{N}])(?:" + known + ")(?![\\p{L}\\p{N}])",
                                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(text)
                        .replaceAll(Personal.REDACTED);
    }

    /** A phone number is known by its last digits, however it is written. A plus sign may have become a space in a query. */
    private static String pattern(Identifier identifier) {
        String name = identifier.value();
        return identifier.kind() == Identifier.Kind.PHONE
                ? "[+(]{0,2}(?:\\d" + PHONE_GAP + "){0,10}"
                        + String.join(
                                PHONE_GAP,
                                name.substring(name.length() - LOCAL_DIGITS).split("", 0))
                : Pattern.quote(name).replace("+", "\\E[+ ]\\Q");
    }
}
