package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.Value;

/** An access token's {@code jti}. */
public record TokenId(String value) implements Value {
    public static final String PREFIX = "tok_";
}
