package dev.gatebook.persistence.permissions.index;

/** The most memory that all tenants' indexes may take on one node. With none, PostgreSQL answers every question. */
public record IndexLimit(long bytes) {
    public static IndexLimit shareOfHeap() {
        return new IndexLimit(Runtime.getRuntime().maxMemory() / 3);
    }
}
