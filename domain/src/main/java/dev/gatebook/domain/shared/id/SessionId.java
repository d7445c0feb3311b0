package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.CacheKey;

public record SessionId(String value) implements CacheKey {
    public static final String PREFIX = "ses_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "SessionId";
    }
}
