package dev.gatebook.application.shared.ledger;

import org.jspecify.annotations.Nullable;

/** A value that one part of a request's handling finds, and another reads later, perhaps on another thread. */
public final class Reported<T> {
    private volatile @Nullable T value;

    Reported() {}

    /** Null until it is set. */
    public @Nullable T get() {
        return value;
    }

    public void set(T found) {
        value = found;
    }

    public boolean isSet() {
        return value != null;
    }
}
