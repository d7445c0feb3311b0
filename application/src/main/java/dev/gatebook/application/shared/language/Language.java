package dev.gatebook.application.shared.language;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bundle of translations. As with gettext, the English text is the key, and stands where a bundle has none. In a key,
 * {@code %s} matches a value that is kept as it is, and {@code %t} one that is translated too.
 */
public final class Language {

    private static final Pattern PLACEHOLDER = Pattern.compile("%[st]");
    private static final int LONGEST = 1000;

    public static final Language ENGLISH = new Language("en", Map.of());
    public static final List<Language> ALL = List.of(ENGLISH, load("de"));

    private record Phrase(Pattern english, List<String> placeholders, String translation) {}

    private final String tag;
    private final Map<String, String> texts;
    private final List<Phrase> phrases;

    private Language(String tag, Map<String, String> texts) {
        this.tag = tag;
        this.texts = texts;
        this.phrases = texts.keySet().stream()
                .filter(PLACEHOLDER.asPredicate())
                .sorted(Comparator.comparing(String::length).reversed())
                .map(key -> new Phrase(
                        Pattern.compile(Arrays.stream(PLACEHOLDER.split(key, -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining("(.*)"))),
                        PLACEHOLDER
                                .matcher(key)
                                .results()
                                .map(MatchResult::group)
                                .toList(),
                        requireNonNull(texts.get(key))))
                .toList();
    }

    /** The best for a locale or an Accept-Language header. Empty if it names none that there is. */
    public static Optional<Language> find(@Nullable String wanted) {
        try {
            String tag = wanted == null || wanted.length() > 200
                    ? null
                    : Locale.lookupTag(
                            Locale.LanguageRange.parse(wanted.replace('_', '-')),
                            ALL.stream().map(Language::tag).toList());
            return ALL.stream().filter(language -> language.tag.equals(tag)).findFirst();
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
    }

    public static Language of(@Nullable String wanted) {
        return find(wanted).orElse(ENGLISH);
    }

    public String tag() {
        return tag;
    }

    public String say(String english) {
        String known = texts.get(english);
        if (known != null || english.length() > LONGEST) {
            return requireNonNullElse(known, english);
        }
        for (Phrase phrase : phrases) {
            Matcher values = phrase.english().matcher(english);
            if (values.matches()) {
                Iterator<String> each = IntStream.range(0, values.groupCount())
                        .mapToObj(index -> phrase.placeholders().get(index).equals("%t")
                                ? say(values.group(index + 1))
                                : values.group(index + 1))
                        .iterator();
                return PLACEHOLDER
                        .matcher(phrase.translation())
                        .replaceAll(place -> Matcher.quoteReplacement(each.next()));
            }
        }
        return english;
    }

    private static Language load(String tag) {
        Properties bundle = new Properties();
        try (InputStream file = requireNonNull(Language.class.getResourceAsStream("/messages/" + tag + ".xml"))) {
            bundle.loadFromXML(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return new Language(
                tag,
                bundle.stringPropertyNames().stream()
                        .collect(Collectors.toUnmodifiableMap(key -> key, bundle::getProperty)));
    }
}
