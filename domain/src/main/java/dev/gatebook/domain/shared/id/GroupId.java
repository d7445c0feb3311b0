package dev.gatebook.domain.shared.id;

public record GroupId(String value) implements BundleId {
    public static final String PREFIX = "grp_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "GroupId";
    }
}
