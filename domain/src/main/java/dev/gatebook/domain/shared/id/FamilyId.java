package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.CacheKey;

public record FamilyId(String value) implements CacheKey {
    public static final String PREFIX = "rft_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "FamilyId";
    }
}
