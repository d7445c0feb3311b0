package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

public record ApiKeyId(String value) implements Value {
    public static final String PREFIX = "key_";

    @Override
    public String toString() {
        return value;
    }
}
