package dev.gatebook.application.shared.language;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A language that pages and mail come in. Each has a bundle of messages under its tag. */
public record Language(String tag) {

    public static final Language ENGLISH = new Language("en");
    public static final List<Language> ALL = List.of(ENGLISH, new Language("de"));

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
}
