package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.Value;

public record IncidentId(String value) implements Value {
    public static final String PREFIX = "inc_";
}
