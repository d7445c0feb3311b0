package dev.gatebook.domain.shared.value;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A member of a closed set. Its text is the constant's name in lower case, unless the enum says otherwise. */
public interface Choice extends Value {
    String name();

    @Override
    default String value() {
        return name().toLowerCase(Locale.ROOT);
    }

    static <E extends Choice> Optional<E> find(Class<E> type, @Nullable String text) {
        for (E choice : type.getEnumConstants()) {
            if (choice.value().equals(text)) {
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }

    static <E extends Choice> E parse(Class<E> type, String field, @Nullable String text) {
        return find(type, text)
                .orElseThrow(() -> Refusal.invalid(
                        field,
                        "must be one of "
                                + Arrays.stream(type.getEnumConstants())
                                        .map(Choice::value)
                                        .collect(Collectors.joining(", "))));
    }
}
