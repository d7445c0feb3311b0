package dev.gatebook.domain.shared;

public record UserId(String value) implements Value {
    public static final String PREFIX = "usr_";

    @Override
    public String toString() {
        return value;
    }
}
