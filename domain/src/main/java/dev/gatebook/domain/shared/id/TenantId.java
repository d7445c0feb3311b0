package dev.gatebook.domain.shared.id;

public record TenantId(String value) implements ChainId {
    public static final String PREFIX = "tnt_";

    @Override
    public String toString() {
        return value;
    }

    @Override
    public String cacheName() {
        return "TenantId";
    }
}
