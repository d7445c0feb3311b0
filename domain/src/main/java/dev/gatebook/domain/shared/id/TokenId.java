package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.CacheKey;

/** An access token's {@code jti}. */
public record TokenId(String value) implements CacheKey {
    public static final String PREFIX = "tok_";

    @Override
    public String cacheName() {
        return "TokenId";
    }
}
