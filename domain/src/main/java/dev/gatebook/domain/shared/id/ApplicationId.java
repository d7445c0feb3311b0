package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

public record ApplicationId(String value) implements Value {
    public static final String PREFIX = "app_";

    @Override
    public String toString() {
        return value;
    }
}
