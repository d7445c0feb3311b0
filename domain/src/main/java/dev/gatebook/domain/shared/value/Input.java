package dev.gatebook.domain.shared.value;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that many fields share. Each refusal names the field. */
public final class Input {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9})([smhdwy])");
    private static final Map<String, Integer> UNIT_SECONDS =
            Map.of("s", 1, "m", 60, "h", 3600, "d", 86_400, "w", 604_800, "y", 31_536_000);

    private Input() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw Refusal.required(field);
        }
        return value;
    }

    /** One line of text, stripped and not empty. */
    public static String line(String field, @Nullable String text, int maxLength) {
        return required(field, optionalLine(field, text, maxLength));
    }

    /** One line of text, stripped; blank counts as absent. */
    public static @Nullable String optionalLine(String field, @Nullable String text, int maxLength) {
        if (text == null || text.isBlank()) {
            return null;
        }
        String line = storable(field, text.strip());
        if (line.codePointCount(0, line.length()) > maxLength) {
            throw Refusal.invalid(field, "must be at most " + maxLength + " characters");
        }
        if (line.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(field, "must not contain control characters");
        }
        return line;
    }

    /** Text that survives UTF-8 and PostgreSQL unchanged. */
    public static String storable(String field, String text) {
        int index = 0;
        while (index < text.length()) {
            int point = text.codePointAt(index);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                throw Refusal.invalid(field, "must not contain NUL or an unpaired surrogate");
            }
            index += Character.charCount(point);
        }
        return text;
    }

    public static int between(String field, int number, int min, int max) {
        if (number < min || number > max) {
            throw Refusal.invalid(field, "must be between " + min + " and " + max);
        }
        return number;
    }

    /** A number and one of the units s, m, h, d, w and y, such as 90d. */
    public static Duration duration(String field, String text) {
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            throw Refusal.invalid(field, "must be a number and one of the units s, m, h, d, w and y, such as 90d");
        }
        Duration duration =
                Duration.ofSeconds(Long.parseLong(parts.group(1)) * requireNonNull(UNIT_SECONDS.get(parts.group(2))));
        if (duration.toDays() > 36_500) {
            throw Refusal.invalid(field, "must be at most 100y");
        }
        return duration;
    }

    /** Parses each item and drops repeats. An absent list is empty. */
    public static <T> List<T> each(
            String field, @Nullable List<String> items, int maxItems, Function<String, T> parser) {
        if (items == null) {
            return List.of();
        }
        if (items.size() > maxItems) {
            throw Refusal.invalid(field, "must have at most " + maxItems + " items");
        }
        if (items.stream().anyMatch(Objects::isNull)) {
            throw Refusal.invalid(field, "must not contain null");
        }
        return items.stream().map(parser).distinct().toList();
    }

    /** The role that {@code role} or a list {@code roles} names. The parser takes the field and the text. */
    public static <T> @Nullable T oneRole(
            @Nullable String role, @Nullable List<String> roles, BiFunction<String, String, T> parser) {
        List<T> named = Stream.concat(
                        Stream.ofNullable(role).map(name -> parser.apply("role", name)),
                        each("roles", roles, 4, name -> parser.apply("roles", name)).stream())
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw Refusal.invalid("roles", "must name one role");
        }
        return named.isEmpty() ? null : named.get(0);
    }

    /** Parses each item of a required list, in order. A refusal names the item. */
    public static <F, T> List<T> items(String field, @Nullable List<F> sent, int maxItems, Function<F, T> parser) {
        List<F> items = required(field, sent);
        if (items.size() > maxItems) {
            throw Refusal.invalid(field, "must have at most " + maxItems + " items");
        }
        List<T> parsed = new ArrayList<>(items.size());
        for (F item : items) {
            if (item == null) {
                throw Refusal.invalid(field, "must not contain null");
            }
            try {
                parsed.add(parser.apply(item));
            } catch (Refusal refusal) {
                throw refusal.atItem(field, parsed.size());
            }
        }
        return parsed;
    }

    /** A time in RFC 3339 form, or a date, which means its start in UTC. */
    public static Instant time(String field, String text) {
        try {
            // A plus sign that a client left unescaped in a query arrives as a space.
            OffsetDateTime time = text.contains("T")
                    ? OffsetDateTime.parse(text.replace(' ', '+'))
                    : LocalDate.parse(text).atStartOfDay().atOffset(ZoneOffset.UTC);
            if (time.getYear() >= 1 && time.getYear() <= 9999) {
                return time.toInstant();
            }
        } catch (DateTimeParseException notATime) {
            // Refused below.
        }
        throw Refusal.invalid(field, "must be a time such as 2026-01-15T10:00:00Z");
    }
}
