package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.CacheKey;

public record ApiKeyId(String value) implements CacheKey {
    public static final String PREFIX = "key_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "ApiKeyId";
    }
}
