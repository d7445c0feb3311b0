package dev.gatebook.domain.shared.id;

public record RoleId(String value) implements BundleId {
    public static final String PREFIX = "rol_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "RoleId";
    }
}
