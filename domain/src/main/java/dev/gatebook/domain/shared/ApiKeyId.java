package dev.gatebook.domain.shared;

public record ApiKeyId(String value) implements Value {
    public static final String PREFIX = "key_";

    @Override
    public String toString() {
        return value;
    }
}
