package dev.gatebook.domain.shared;

public record SessionId(String value) implements Value {
    public static final String PREFIX = "ses_";

    @Override
    public String toString() {
        return value;
    }
}
