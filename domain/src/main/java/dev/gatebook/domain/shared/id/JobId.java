package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

public record JobId(String value) implements Value {
    public static final String PREFIX = "job_";
}
