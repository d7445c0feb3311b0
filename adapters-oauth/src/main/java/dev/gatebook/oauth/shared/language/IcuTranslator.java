package dev.gatebook.oauth.shared.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.language.Translator;
import dev.gatebook.domain.shared.value.Text;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Formats the ICU patterns in {@code messages/<tag>.properties}. */
@Component
public final class IcuTranslator implements Translator {

    private static final Map<Language, Map<String, String>> BUNDLES =
            Language.ALL.stream().collect(Collectors.toUnmodifiableMap(language -> language, IcuTranslator::load));

    private record Entry(Language language, String key) {}

    private final Map<Entry, MessageFormat> formats = new ConcurrentHashMap<>();

    @Override
    public String say(Language language, Text text) {
        Map<String, Object> values = new HashMap<>();
        text.arguments().forEach((name, argument) -> values.put(name, valueOf(language, argument)));
        MessageFormat format = formats.computeIfAbsent(new Entry(language, text.key()), IcuTranslator::compile);
        // A format is not safe for two threads at once.
        synchronized (format) {
            return format.format(values);
        }
    }

    static Map<String, String> bundleOf(Language language) {
        return requireNonNull(BUNDLES.get(language));
    }

    private Object valueOf(Language language, Text.Argument argument) {
        if (argument.text() != null) {
            return say(language, argument.text());
        }
        return argument.count() != null ? argument.count() : requireNonNull(argument.value());
    }

    private static MessageFormat compile(Entry entry) {
        String pattern = requireNonNull(bundleOf(entry.language()).get(entry.key()), () -> "No message for " + entry);
        return new MessageFormat(pattern, new ULocale(entry.language().tag()));
    }

    private static Map<String, String> load(Language language) {
        Properties bundle = new Properties();
        String file = "/messages/" + language.tag() + ".properties";
        try (Reader reader =
                new InputStreamReader(requireNonNull(IcuTranslator.class.getResourceAsStream(file)), UTF_8)) {
            bundle.load(reader);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return bundle.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, bundle::getProperty));
    }
}
