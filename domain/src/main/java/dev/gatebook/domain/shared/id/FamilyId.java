package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

public record FamilyId(String value) implements Value {
    public static final String PREFIX = "rft_";

    @Override
    public String toString() {
        return value;
    }
}
