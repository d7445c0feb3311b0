package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.value.Value;

public record ActionId(String value) implements Value {
    public static final String PREFIX = "act_";
}
