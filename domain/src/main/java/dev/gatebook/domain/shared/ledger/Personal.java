package dev.gatebook.domain.shared.ledger;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value that is stored only under its owner's key. Both parts are null once that key is destroyed. */
public record Personal<T>(@Nullable Owner owner, @Nullable T value) {
    public static final String REDACTED = "[redacted]";

    public static <T> Personal<T> erased() {
        return new Personal<>(null, null);
    }

    /** A part of the value as an audit entry shows it. */
    public @Nullable Object shown(Function<T, @Nullable Object> part) {
        return value == null ? REDACTED : part.apply(value);
    }

    @Override
    public String toString() {
        return "[personal]";
    }
}
