package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.value.Value;

public record FactorId(String value) implements Value {
    public static final String PREFIX = "fac_";
}
