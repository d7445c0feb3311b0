package dev.gatebook.domain.shared;

/** An access token's {@code jti}. */
public record TokenId(String value) implements Value {
    public static final String PREFIX = "tok_";
}
