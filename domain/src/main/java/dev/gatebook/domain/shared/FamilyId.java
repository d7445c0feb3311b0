package dev.gatebook.domain.shared;

public record FamilyId(String value) implements Value {
    public static final String PREFIX = "rft_";

    @Override
    public String toString() {
        return value;
    }
}
