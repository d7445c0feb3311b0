package dev.gatebook.domain.shared.value;

import org.jspecify.annotations.Nullable;

/**
 * A value that is one string on the wire and in storage. Constructors trust their input, so that stored data always
 * opens; input from outside goes through a type's {@code parse}.
 */
public interface Value {
    String value();

    static @Nullable String textOf(@Nullable Value value) {
        return value == null ? null : value.value();
    }
}
