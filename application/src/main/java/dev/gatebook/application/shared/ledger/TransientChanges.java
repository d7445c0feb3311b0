package dev.gatebook.application.shared.ledger;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The short-lived state of a transaction's chain. What changes here commits with its events. */
public interface TransientChanges {
    /** The write runs again if the record changes before the commit. */
    <T> @Nullable T read(TransientRecord<T> entry);

    <T> void put(TransientRecord<T> entry, T value, Instant expiresAt);

    void remove(TransientRecord<?> entry);
}
