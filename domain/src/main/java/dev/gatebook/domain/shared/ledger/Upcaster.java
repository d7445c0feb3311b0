package dev.gatebook.domain.shared.ledger;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a stored event of one revision into the next, each time that it is read. The stored bytes never change, so its
 * hash still holds.
 *
 * @param event the event's stored name
 * @param from the revision that it reads
 * @param step edits the payload's JSON in place. A {@link Personal} is one encrypted string there, or null: it can be
 *     moved, but not looked into.
 */
public record Upcaster(String event, int from, Consumer<Map<String, @Nullable Object>> step) {
    /** For a revision that adds components which earlier events lack. */
    public static Upcaster addingNulls(String event, int from, String... names) {
        return new Upcaster(event, from, payload -> Arrays.stream(names).forEach(name -> payload.put(name, null)));
    }
}
