package dev.gatebook.domain.shared;

public record ApplicationId(String value) implements Value {
    public static final String PREFIX = "app_";

    @Override
    public String toString() {
        return value;
    }
}
