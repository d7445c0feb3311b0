package dev.gatebook.domain.shared.ledger;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named fields of an audit entry, in order. */
public final class EntryData {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    private EntryData() {}

    public static EntryData empty() {
        return new EntryData();
    }

    public static EntryData of(String name, @Nullable Object value) {
        return new EntryData().and(name, value);
    }

    public EntryData and(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    public Map<String, @Nullable Object> fields() {
        return Collections.unmodifiableMap(fields);
    }
}
