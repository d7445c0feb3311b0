package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Value;

public record TupleId(String value) implements Value {
    public static final String PREFIX = "rel_";

    @Override
    public String toString() {
        return value;
    }
}
