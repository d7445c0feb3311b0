package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

public record SessionId(String value) implements Value {
    public static final String PREFIX = "ses_";

    @Override
    public String toString() {
        return value;
    }
}
