package dev.gatebook.domain.shared.id;

public record OrganizationId(String value) implements ChainId {
    public static final String PREFIX = "org_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "OrganizationId";
    }
}
