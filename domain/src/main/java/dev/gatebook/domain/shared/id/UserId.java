package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

public record UserId(String value) implements Value {
    public static final String PREFIX = "usr_";

    @Override
    public String toString() {
        return value;
    }
}
