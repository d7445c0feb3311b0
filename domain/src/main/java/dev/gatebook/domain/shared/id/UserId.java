package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.CacheKey;

public record UserId(String value) implements CacheKey {
    public static final String PREFIX = "usr_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "UserId";
    }
}
