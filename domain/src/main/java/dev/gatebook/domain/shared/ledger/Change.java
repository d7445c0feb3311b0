package dev.gatebook.domain.shared.ledger;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One field's value before and after an edit. */
public record Change(@Nullable Object from, @Nullable Object to) {
    /** The fields that differ, by name. */
    public static Map<String, Change> between(EntryData before, EntryData after) {
        Map<String, Change> diff = new LinkedHashMap<>();
        after.fields().forEach((name, value) -> {
            if (!Objects.equals(before.fields().get(name), value)) {
                diff.put(name, new Change(before.fields().get(name), value));
            }
        });
        return diff;
    }
}
