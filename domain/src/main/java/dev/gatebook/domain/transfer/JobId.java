package dev.gatebook.domain.transfer;

import dev.gatebook.domain.shared.Value;

public record JobId(String value) implements Value {
    public static final String PREFIX = "job_";
}
