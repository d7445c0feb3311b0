package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

public record ConnectionId(String value) implements Value {
    public static final String PREFIX = "con_";
}
